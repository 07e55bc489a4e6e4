reads:
  reported_margins: same
  recomputed_tests: where is_final(run) and this.recomputed_margins > 0
  days_without_margins: same
