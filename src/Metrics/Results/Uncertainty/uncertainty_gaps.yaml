counts:
  expected_intervals: The period's fifteen-minute intervals.
  intervals: Intervals with a requirement.
  without_forecast: Intervals with no forecast to apply a requirement to.
  without_history: Intervals with too few earlier days of data.
