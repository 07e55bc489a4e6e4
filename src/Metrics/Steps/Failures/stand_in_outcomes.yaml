reads:
  recomputed_tests: same
  rse_tests: same
  excluded_tests: same
  others: none
