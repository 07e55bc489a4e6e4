reads:
  area_causes: by nothing
counts:
  area_count: Areas in which it was the main cause of a failure.
