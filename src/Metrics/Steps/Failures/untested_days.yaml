reads:
  short_test_days: same
  others: none
