reads:
  test_outcomes: where is_final(run)
  others: none
counts:
  intervals: Fifteen-minute intervals with an outcome of the test.
