reads:
  transfer_limits: by area where direction = 'up' and interval_start = quarter_hour(this.interval_start)
  markets: where market = 'RTD'
  failure_markets: none
