reads:
  resource_ranges: where in_period(interval_start)
  period_tests: where test = 'capacity' and direction = 'up'
columns:
  average_below_mw: The mean of base schedules above the resources' maxima, over the intervals with any.
  median_below_mw: The median over the same intervals.
  max_below_mw: The maximum over the same intervals.
counts:
  intervals: Intervals with a known base schedule and maximum for some resource.
  intervals_below: Those in which some resource's maximum was below its base schedule.
  undone_passes: Passes of the recomputed upward capacity test with less than that amount to spare.
