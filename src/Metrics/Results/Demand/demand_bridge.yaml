reads:
  market_demand: where market in ('RSE', 'FMM')
  rse_inputs: where is_final(run) and in_period(interval_start)
columns:
  interval_start: When the interval with the most demand beyond the test's starts.
  test_load_mw: The load that the test used.
  forecast_change_mw: The FMM load forecast minus the test's load.
  market_demand_mw: The demand that the FMM cleared.
  additional_mw: The FMM's demand minus the test's load.
  period_average_additional_mw: The period's mean of the FMM's demand minus the test's load.
  period_median_additional_mw: The period's median of the FMM's demand minus the test's load.
  period_average_pump_load_mw: The period's mean pump load in the FMM.
counts:
  period_intervals: Intervals in that mean.
