reads:
  upward_limits: by area where interval_start = quarter_hour(this.interval_start)
  markets: where market = 'RTD'
