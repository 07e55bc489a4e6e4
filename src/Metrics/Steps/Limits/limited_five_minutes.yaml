reads:
  transfer_limits: by area where direction = 'up' and interval_start = quarter_hour(this.interval_start)
  markets:
    - where market = 'RTD'
    - by area where market = 'FMM' and interval_start = quarter_hour(this.interval_start)
  failure_markets: none
