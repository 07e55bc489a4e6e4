reads:
  market_demand: &shown by nothing where (area, interval_start) in (select area, interval_start from shown_intervals)
  rse_inputs: *shown
  capacity_breakdown: none
