reads:
  forecasts: where source in ('RSE', 'ADVISORY') and in_period(interval_start)
  others: none
counts:
  rse_days: Trade dates on which requirements apply to the RSE forecast.
  advisory_days: Trade dates on which they apply to the ADVISORY forecast.
  rse_intervals: Intervals in which they apply to the RSE forecast.
  advisory_intervals: Intervals in which they apply to the ADVISORY forecast.
