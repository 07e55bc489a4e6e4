caption: "Upward tests during energy emergency alerts, {{ period.label }}"
note: An interval counts if any part of it lies in an alert with a known end, and counts once if it lies in two.
empty: No alert overlaps the period.
query: |
  select area, area_name, alerts, tested_intervals, passed_intervals
  from emergency_summary join area_labels using (area)
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: alerts, title: Alerts}
    - {column: tested_intervals, title: Tested, group: Intervals}
    - {column: passed_intervals, title: Passed, group: Intervals}
