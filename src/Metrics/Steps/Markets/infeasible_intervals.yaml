reads:
  markets:
    - same
    - by area, market where interval_start = this.earlier_start
