reads:
  test_outcomes: where is_final(run)
  rse_tests: where is_final(run)
  invalid_tests: none
  unreported_amounts: same
