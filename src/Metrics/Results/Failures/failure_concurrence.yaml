reads:
  failed_intervals: where in_period(interval_start)
counts:
  capacity_only: Intervals that failed the capacity test alone, by area and direction.
  flexibility_only: Intervals that failed the flexibility test alone, by area and direction.
  both: Intervals that failed both tests, by area and direction.
