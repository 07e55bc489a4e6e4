# All of a quantity's values, and which of them are missing, set the width of its bins.
reads:
  study_values: by quantity
  market_demand: by area where this.quantity <> 'import capability' and market in ('HASP', 'FMM', 'RTD')
  rse_inputs: by area where this.quantity = 'import capability' and is_final(run) and in_period(interval_start)
