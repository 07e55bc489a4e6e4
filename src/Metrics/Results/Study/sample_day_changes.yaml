reads:
  market_changes: >
    by area, quantity, step
    where interval_start = if(this.step = 'HASP-FMM', quarter_hour(this.interval_start), this.interval_start)
