reads:
  failed_intervals: where direction = 'up' and in_period(interval_start)
  markets: >
    where market = 'RTD' and in_period(interval_start) and (area, quarter_hour(interval_start)) in
    (select area, interval_start from failed_intervals where direction = 'up')
columns:
  shortage_mwh: The energy by which the five-minute market was short.
counts:
  five_minutes: Five-minute intervals of upward failures with a known infeasibility.
  short_five_minutes: Five-minute intervals of upward failures that had undersupply.
