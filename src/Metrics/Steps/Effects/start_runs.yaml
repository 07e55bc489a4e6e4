like: conformance_runs
reads:
  hourly_shifts: >
    by nothing where hour_start in (hour_of(this.interval_start), hour_of(this.interval_start) + interval 1 hour)
