reads:
  conformed_intervals: by market
  conformance_runs_cases: by market
  focus_days: by nothing
columns:
  case_start: When the case that holds the interval starts.
  is_light: Whether the day is in the lighter half of the period's days, by peak load.
