reads:
  failed_intervals: by area where trade_date between this.first_day and this.last_day
  daily_outcomes: by area where trade_date between this.first_day and this.last_day
  expected_tests: none
columns:
  span: The period, before, year before, twelve months, or a month.
  first_day: The span's first trade date.
  last_day: The span's last trade date.
  failure_percent: Failed intervals as a share of the tested ones.
  is_complete: Whether each of the area's tests has results for 99% of the span.
counts:
  tested_intervals: Fifteen-minute intervals with a result, by each day's most complete test.
  failure_intervals: Intervals that failed any final test.
