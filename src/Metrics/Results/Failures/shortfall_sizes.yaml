reads:
  final_failures: where in_period(interval_start)
counts:
  sized_failures: Failed tests with a known shortfall.
