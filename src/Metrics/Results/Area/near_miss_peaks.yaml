reads:
  near_misses: by area
counts:
  peak_hour_count: Near misses in that hour.
