reads:
  test_terms: where is_final(run) and direction = 'up' and in_period(interval_start)
columns:
  least_margin_mw: The least of import capability minus diversity benefit and credit.
counts:
  binding_intervals: Intervals in which import capability was less than diversity benefit plus credit.
