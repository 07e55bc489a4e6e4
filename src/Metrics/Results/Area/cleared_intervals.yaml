reads:
  final_failures: by area, direction where in_period(interval_start)
columns:
  extra_mw: The extra capability, rounded up to a whole MW.
  cleared_percent: The share of the failed intervals with a known shortfall that it would have cleared.
counts:
  cleared: Failed intervals that would have passed both tests with that much more capability.
  intervals: Failed intervals with a known shortfall, in this direction.
