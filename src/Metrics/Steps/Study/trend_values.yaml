reads:
  markets:
    - where this.quantity in ('transfer', 'conformance')
    - by area, interval_start where this.quantity = 'demand change' and market = 'RTD'
    - >
      by area where this.quantity = 'demand change' and market = 'HASP'
      and interval_start = quarter_hour(this.interval_start)
  forecasts:
    - by area, interval_start where this.quantity = 'demand change' and source = 'RTD'
    - >
      by area where this.quantity = 'demand change' and source = 'HASP'
      and interval_start = quarter_hour(this.interval_start)
  rse_inputs: where is_final(run) and this.quantity = 'import capability'
columns:
  market: The market run, or the two between which demand changed. RSE is the test itself.
