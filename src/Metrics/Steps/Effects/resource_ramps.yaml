reads:
  conformance_changes: &start >
    by nothing where market = 'FMM' and interval_start = before_hour(this.interval_start)
  rerun_levels: *start
