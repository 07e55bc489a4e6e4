reads:
  alert_intervals: by area, alert_start, interval_start
  invalid_tests: by area where direction = 'up' and in_period(interval_start)
columns:
  alert_start: When the alert began.
  failed: Whether the interval failed a final upward test.
