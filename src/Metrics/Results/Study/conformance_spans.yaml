reads:
  markets: where interval_start >= day_start(this.first_day) and interval_start < day_start(this.last_day + 1)
columns:
  span: Either "period", "before" or "year before".
  first_day: The span's first trade date.
  last_day: The span's last trade date.
  average_mw: The mean conformance, zeros included.
  is_complete: Whether the data has 99% of the span's intervals, so that a report compares its mean.
