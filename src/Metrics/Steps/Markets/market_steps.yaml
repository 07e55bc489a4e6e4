reads:
  market_demand:
    - where market = split_part(this.step, '-', 2)
    - by area where market = split_part(this.step, '-', 1) and interval_start = quarter_hour(this.interval_start)
