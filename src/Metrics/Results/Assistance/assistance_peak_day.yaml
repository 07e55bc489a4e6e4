reads:
  assisted_five_minutes: by nothing where in_period(interval_start)
  assistance_summary: by nothing
columns:
  cost: The estimated charge to this area on this day.
  area_percent: The charge to this area on this day, as a share of the period's over all areas.
  area_has_most: Whether this area on this day carries over half of the period's charge.
