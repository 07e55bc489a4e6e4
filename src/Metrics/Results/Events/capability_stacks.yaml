# Whether a series has rows depends on the whole day.
reads:
  event_capability: by area, trade_date
  event_tests: by area, trade_date
columns:
  grouped_by: Whether supply is split by type or by fuel.
  layer: Whether the series is supply, the requirement, or the other requirement.
  mw: The series' upward capability or requirement.
