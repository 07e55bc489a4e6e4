counts:
  reported_tests: Reported tests of every run.
  agreed: Reported tests whose recomputation has the same outcome, and shortfall within 0.1 MW.
  invalid_failure: Reported failures that differ from the recomputation and are known to be errors.
  reported_only: Reported failures that pass when recomputed.
  recomputed_only: Reported passes that fail when recomputed.
  other_shortfall: Failures whose recomputed shortfall differs by more than 0.1 MW.
  not_recomputed: Reported tests with an unknown term.
