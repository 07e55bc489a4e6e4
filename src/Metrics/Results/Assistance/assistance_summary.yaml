totals: [cost]
columns:
  is_offered: Whether the programme existed on some day of the period.
counts:
  area_count: Areas that had opted in on some day of the period.
