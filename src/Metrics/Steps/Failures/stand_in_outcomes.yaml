reads:
  recomputed_tests: same
  rse_tests: same
  others: none
