reads:
  recomputed_tests: where is_final(run)
  others: none
