reads:
  test_effects: same
  test_outcomes: where is_final(run)
columns:
  effect_mw: What conformance added to the margin. The four effects before it sum to this.
  margin_without_mw: The margin without conformance.
  failed_with: Whether the test fails with conformance, as it ran.
  failed_without: Whether the test fails without conformance.
  is_unlike_reported: Whether the recomputed outcome with conformance is not the one that was reported.
