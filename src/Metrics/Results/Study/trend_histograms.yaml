# All of a quantity's values, and which of them are missing, set the width of its bins.
reads:
  trend_values: by quantity
  markets: by area where this.quantity <> 'import capability' and in_study_trend(interval_start)
  forecasts: >
    by area where this.quantity = 'demand change' and source in ('HASP', 'RTD') and in_study_trend(interval_start)
  rse_inputs: by area where this.quantity = 'import capability' and is_final(run) and in_study_trend(interval_start)
columns:
  bin_mw: The centre of the bin.
  width_mw: The width of the bin.
counts:
  intervals: Intervals whose value is in the bin.
