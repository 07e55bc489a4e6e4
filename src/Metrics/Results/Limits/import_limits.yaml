reads:
  upward_limits: same
columns:
  fmm_constrained_percent: The share of imposed limits that the FMM transfer reached.
  rtd_constrained_percent: The share of five-minute intervals under a limit in which the RTD transfer reached it.
counts:
  failure_intervals: Intervals in which the area failed an upward test.
  by_base_transfer: Limits that the base transfer set.
  by_last_transfer: Limits that the last transfer set.
  above_capacity: Limits at or above the import capacity.
  unknown: Upward failures whose limit is unknown.
  by_published_limit: Limits for which a published one stands in.
