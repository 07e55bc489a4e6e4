counts:
  area_count: Areas with an untested interval.
