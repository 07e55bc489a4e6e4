columns:
  reported_failed: Whether the test was reported as failed.
  recomputed_failed: Whether it fails when recomputed.
  reported_shortfall_mw: The reported shortfall.
  recomputed_shortfall_mw: The recomputed shortfall.
  finding: How the two differ, named as the columns of reconciliation are.
