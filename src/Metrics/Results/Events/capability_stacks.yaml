# Whether a series has rows depends on the whole day.
reads:
  event_capability: by area, trade_date
  event_tests: by area, trade_date
  final_failures: where direction = 'up'
columns:
  grouped_by: Whether supply is split by type or by fuel.
  layer: Whether the series is supply, the requirement, the other requirement, or a failure.
  mw: The series' upward capability or requirement.
