reads:
  recomputed_tests: where is_final(run)
  days_without_margins: same
