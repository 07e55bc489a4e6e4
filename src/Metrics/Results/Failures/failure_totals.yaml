reads:
  failure_changes: same
  short_test_days: where trade_date >= first_day
