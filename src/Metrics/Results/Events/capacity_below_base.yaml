reads:
  resource_ranges: where in_period(interval_start)
  period_tests: where test = 'capacity' and direction = 'up'
columns:
  average_below_mw: The mean of base schedules above the resources' maxima, over the intervals with any.
  median_below_mw: The median of base schedules above the resources' maxima, over the intervals with any.
  max_below_mw: The most by which base schedules were above the resources' maxima in any interval.
counts:
  intervals: Intervals with a known base schedule and maximum for some resource.
  intervals_below: Intervals in which some resource's maximum was below its base schedule.
  undone_passes: Passes of the recomputed upward capacity test with less to spare than base schedules exceeded maxima
    by.
