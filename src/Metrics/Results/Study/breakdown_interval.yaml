reads:
  market_demand: &shown by nothing where (area, interval_start) in (select area, interval_start from shown_intervals)
  rse_inputs: *shown
  capacity_breakdown: same
columns:
  bid_range_mw: The generators' upward bid range.
