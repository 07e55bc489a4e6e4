reads:
  scheduled_inputs: by area where is_final(run) and hour_of(interval_start) = this.interval_start
columns:
  interval_start: When the hour starts.
  load_mw: The mean load forecast.
  imbalance_mw: The mean of base schedules minus load.
  imbalance_percent: The imbalance as a share of load.
  failed: Whether the size of the imbalance exceeds 1% of load.
