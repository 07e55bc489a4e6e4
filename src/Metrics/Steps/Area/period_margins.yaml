reads:
  test_outcomes: where is_final(run)
  rse_tests: where is_final(run)
  unreported_amounts: same
