reads:
  scheduled_inputs: by area where is_final(run) and hour_of(interval_start) = this.interval_start
columns:
  interval_start: When the hour starts.
  load_mw: The mean load forecast.
  imbalance_mw: The mean of base schedules less load.
  imbalance_percent: That as a share of load.
  failed: Whether its size exceeds 1% of load.
