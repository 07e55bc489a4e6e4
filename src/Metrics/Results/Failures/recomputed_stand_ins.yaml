reads:
  daily_outcomes: where trade_date >= least(first_day, trend_first_day)
  stand_in_outcomes: where run <> 'T-75' and minute(interval_start) = 0 and in_period(interval_start)
counts:
  tests: Final tests with an outcome, in the period and its trend.
  recomputed: Final tests whose outcome was recomputed, because none was reported.
  recomputed_first_intervals: The period's recomputed T-55 and T-40 outcomes of an hour's first interval.
