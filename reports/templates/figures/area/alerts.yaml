caption: Energy emergency alerts, {{ period.label }}
note: Times are Pacific. The intervals are those of the final upward tests.
empty: The data lists no alert.
query: |
  select alert_start, alert_end, level, tested_intervals, failure_intervals
  from emergency_alerts semi join requested_area using (area) order by alert_start
table:
  limit: 15
  hide_empty: true
  columns:
    - {column: alert_start, title: Began}
    - {column: alert_end, title: Ended, unknown: unknown}
    - {column: level, title: Level, unknown: unknown}
    - {column: tested_intervals, title: Tested, group: Intervals, unknown: unknown}
    - {column: failure_intervals, title: Failed, group: Intervals, unknown: unknown}
