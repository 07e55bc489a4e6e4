reads:
  market_demand:
    - same
    - by area where market = 'HASP' and interval_start = quarter_hour(this.interval_start)
