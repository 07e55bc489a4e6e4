columns:
  is_uneven: Whether an area that failed has intervals with a result for one test only.
counts:
  area_count: Areas with a test outcome in the period.
  failing_areas: Areas that failed a test at least once.
  frequent_areas: Areas that failed some test in 1% of its intervals or more.
  compared_rates: Failure rates, each of one area, test and direction, that have one a year before.
  higher_rates: Failure rates that are higher than a year before.
  lower_rates: Failure rates that are lower than a year before.
  partial_rates: Compared rates of which either year rests on less than 99% of its intervals.
  intervals: Intervals that failed either test, by area and direction.
  risen_rates: Failure rates that rose from a year before by 0.005 points or more.
  fallen_rates: Failure rates that fell from a year before by 0.005 points or more.
