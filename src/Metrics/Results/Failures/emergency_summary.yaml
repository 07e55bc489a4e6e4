counts:
  alerts: Energy emergency alerts that overlap the period.
  tested_intervals: Intervals in them with a result of a final upward test.
  passed_intervals: Those that failed none.
  open_alerts: Alerts with no known end.
  passed_alerts: Alerts in which the area passed in every tested interval.
  area_count: Areas with an alert that overlaps the period.
