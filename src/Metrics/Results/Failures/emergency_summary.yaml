counts:
  alerts: Energy emergency alerts that overlap the period.
  tested_intervals: Intervals of energy emergency alerts with a result of a final upward test.
  passed_intervals: Tested intervals of energy emergency alerts that failed no final upward test.
  open_alerts: Alerts with no known end.
  area_count: Areas with an alert that overlaps the period.
