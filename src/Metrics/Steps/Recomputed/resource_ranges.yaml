reads:
  resource_limits:
    - same
    - by resource where interval_start = before_hour(this.interval_start)
  offers: none
