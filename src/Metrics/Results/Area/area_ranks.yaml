reads:
  area_headlines: by nothing where span = 'period'
columns:
  failure_rank: The area's place, from the highest share. [position]
  median_percent: The median share of the ranked areas.
counts:
  area_count: Areas that are ranked.
