reads:
  markets:
    - where market = 'FMM'
    - by area where market = 'FMM' and interval_start = this.last_start
