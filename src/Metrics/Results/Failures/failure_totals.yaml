reads:
  failure_changes: same
  short_test_days: where trade_date >= first_day
  final_failures: where in_period(interval_start)
counts:
  sized_failures: Failed tests with a known shortfall.
