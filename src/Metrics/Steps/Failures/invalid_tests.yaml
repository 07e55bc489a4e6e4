reads:
  test_outcomes: where is_final(run)
  excluded_tests: same
  others: none
