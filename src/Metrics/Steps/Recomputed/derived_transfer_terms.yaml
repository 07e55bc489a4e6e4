reads:
  markets: by area where market = 'FMM' and interval_start = before_hour(this.hour_start)
  ties: >
    by nothing where this.area in (from_area, to_area) and coalesce(interval_start, this.hour_start) = this.hour_start
  rse_inputs: none
