reads:
  alert_outcomes: by area, alert_start
  emergencies: by area where start = this.alert_start
columns:
  alert_start: When the alert began.
  alert_end: When the alert ended.
counts:
  tested_intervals: Intervals in it with a final upward result, except those whose only failure is excluded.
  failure_intervals: Intervals of the alert that failed a final upward test.
