# A case solves all areas together, and looks up to an hour ahead.
reads:
  rerun_areas: >
    by market where interval_start >= hour_of(this.interval_start)
    and interval_start < this.interval_start + interval 1 hour
  rerun_resources: &horizon >
    by nothing where interval_start >= hour_of(this.interval_start)
    and interval_start < this.interval_start + interval 1 hour
  rerun_ties: *horizon
  others: none
