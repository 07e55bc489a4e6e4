# Default meanings, for columns that a query and its sources do not describe.
columns:
  area: The balancing area's code.
  scope: Always "all areas".
  month: The calendar month of the trade dates.
  trade_date: The day, in Pacific time.
  interval_start: When the interval starts.
  hour_ending: The Pacific hour of the day, from 1 to 24. [hour]
  interval_of_hour: Which fifteen minutes of the hour, from 1 to 4. [position]
  run: How many minutes before the hour the test ran. T-40 is final.
  test: The capacity test or the flexibility test.
  direction: Upward or downward.
  market: The market run. RSE is the test itself.
  step: The earlier market and the later one.
  quantity: What is measured.
  method: How the requirement is set, by histogram, mosaic or calibrated.
  kind: Generator, import or export.
  fuel: The fuel in lower case, or "other" if it is not known.
  series: The label in the figure's key.
  first_start: When the first interval starts.
  last_start: When the last interval starts.
  mean_mw: The mean.
  stdev_mw: The sample standard deviation.
  min_mw: The least value.
  q1_mw: The lower quartile.
  median_mw: The median.
  q3_mw: The upper quartile.
  max_mw: The greatest value.
  failure_percent: Failures as a share of the tests with an outcome.
  average_shortfall_mw: The mean shortfall of the failures that have a known one.
counts:
  untested_intervals: Intervals that lack a final result which the area has elsewhere.
  untested_upward_intervals: Intervals that lack a final upward result which the area has elsewhere.
  intervals: Intervals that the row depends on.
  area_count: Areas that the row depends on.
  failures: Failed tests, each of one area, interval, test and direction.
