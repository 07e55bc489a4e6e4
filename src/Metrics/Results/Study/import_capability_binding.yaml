reads:
  test_terms: where is_final(run) and direction = 'up' and in_period(interval_start)
columns:
  least_capability_mw: The least import capability.
  least_margin_mw: The least of import capability less diversity benefit and credit.
  summed_raise_mw: What import capability added to the requirement, summed over the intervals.
counts:
  binding_intervals: Intervals in which import capability was less than diversity benefit plus credit.
