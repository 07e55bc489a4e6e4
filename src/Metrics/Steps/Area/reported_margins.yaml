reads:
  rse_tests: where is_final(run)
  invalid_tests: same
