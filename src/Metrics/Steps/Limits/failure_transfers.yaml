reads:
  markets:
    - where market = 'FMM'
    - by area where market = 'FMM' and interval_start = this.last_start
  # An opt-in that does not cover the day counts too, since it might have.
  assistance_optins: by area where this.direction = 'up'
  opted_in_days: none
  failure_markets: none
