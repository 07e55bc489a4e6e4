reads:
  markets: by area where market = 'FMM' and interval_start = before_hour(this.hour_start)
  rse_inputs: none
