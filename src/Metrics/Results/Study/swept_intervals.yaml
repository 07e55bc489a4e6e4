reads:
  conformed_intervals: by market
  conformance_runs_cases: by market
  focus_days: by nothing where trade_date in (select trade_date from offer_days)
columns:
  case_start: When the case that holds the interval starts.
