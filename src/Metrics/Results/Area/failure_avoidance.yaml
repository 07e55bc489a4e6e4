reads:
  final_failures: where in_period(interval_start)
columns:
  percent: The share of the failures to remove.
  extra_mw: How much more capability that would have taken.
  whole_extra_mw: The extra capability, rounded up to a whole MW.
counts:
  failures: Failures with a known shortfall.
