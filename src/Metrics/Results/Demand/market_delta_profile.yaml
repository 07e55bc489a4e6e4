columns:
  low_mw: The 5th percentile of the change.
  high_mw: The 95th percentile of the change.
