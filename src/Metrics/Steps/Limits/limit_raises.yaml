reads:
  transfer_limits: by area where direction = 'up' and interval_start between this.run_start and this.interval_start
