reads:
  start_runs: &start by nothing where interval_start = before_hour(this.interval_start)
  start_runs_levels: *start
