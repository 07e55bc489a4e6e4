columns:
  is_uneven: Whether an area that failed has intervals with a result for one test only.
counts:
  area_count: Areas with a test outcome in the period.
  failing_areas: Areas that failed a test at least once.
  compared_rates: Failure rates, each of one area, test and direction, that have one a year before.
  partial_rates: Compared rates of which either year depends on less than 99% of its intervals.
  intervals: Intervals that failed either test, by area and direction.
  risen_rates: Failure rates that rose from a year before by 0.005 points or more.
  fallen_rates: Failure rates that fell from a year before by 0.005 points or more.
  changed_rates: Failure rates that rose or fell.
  handful_rates: Failure rates whose rise or fall would be undone by leaving out five episodes or fewer.
