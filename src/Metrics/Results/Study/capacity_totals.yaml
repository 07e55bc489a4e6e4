columns:
  bid_range_mw: The generators' upward bid range.
