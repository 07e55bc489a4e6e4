reads:
  final_failures: where in_period(interval_start)
columns:
  extra_mw: More capability.
  removed_percent: The share of the failures with a known shortfall that it would have removed.
counts:
  removed: Failures that it would have removed.
