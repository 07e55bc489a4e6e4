# All of a quantity's values set the width of its bins.
reads:
  study_values: by quantity
  # So does a value that goes missing.
  markets: by area where this.quantity <> 'import capability' and in_period(interval_start)
  forecasts: by area where this.quantity = 'demand change' and source in ('HASP', 'RTD') and in_period(interval_start)
  rse_inputs: by area where this.quantity = 'import capability' and is_final(run) and in_period(interval_start)
