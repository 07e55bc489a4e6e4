reads:
  test_outcomes: where is_final(run)
  others: none
