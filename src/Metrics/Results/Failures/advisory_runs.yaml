reads:
  test_outcomes: where run <> 'T-75' and minute(interval_start) = 0 and in_period(interval_start)
counts:
  failed_both: First intervals of an hour that failed at both T-55 and T-40.
  failed_t55_only: First intervals of an hour that failed at T-55 and passed at T-40.
  failed_t40_only: First intervals of an hour that passed at T-55 and failed at T-40.
