counts:
  alerts: Energy emergency alerts that overlap the period.
  tested_intervals: Intervals in them with a result of a final upward test.
  passed_intervals: Those that failed none.
