columns:
  tight_percent: The share of tests that needed more than nine tenths of the capability.
  average_margin_mw: The mean of capability minus requirement, failures included.
  is_partial: Whether less than 99% of the month's intervals have a margin.
counts:
  tests: Final tests with a known requirement and capability.
  tight_tests: Final tests that needed more than nine tenths of the capability, failures included.
  recomputed_margins: Tests whose amounts were recomputed, because the day has no reported ones.
