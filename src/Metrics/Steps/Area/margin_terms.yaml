reads:
  recomputed_tests: where is_final(run)
  test_outcomes: where is_final(run)
  others: none
