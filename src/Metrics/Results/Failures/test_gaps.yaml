reads:
  untested_days: where trade_date >= first_day
  daily_outcomes: where trade_date >= first_day
columns:
  untested_percent: Untested intervals as a share of those expected.
counts:
  expected_intervals: Fifteen-minute intervals of the period since the area's entry.
