like: emergency_summary
columns:
  passed_percent: Passed intervals as a share of the tested ones.
counts:
  area_count: Areas with an alert that overlaps the period.
  open_alerts: Alerts with no known end.
  passed_alerts: Alerts in which the area passed in every tested interval.
