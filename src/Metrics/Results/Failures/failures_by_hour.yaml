reads:
  test_outcomes: where is_final(run) and in_period(interval_start)
counts:
  intervals: Fifteen-minute intervals with an outcome of the test.
  sized_failures: Failures with a known shortfall.
