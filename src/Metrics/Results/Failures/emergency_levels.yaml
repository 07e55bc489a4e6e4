columns:
  severity: Mild, severe, or unknown if the alert's level names neither.
  passed_percent: The share of the tested intervals in alerts of this severity that passed.
counts:
  tested_intervals: Intervals in alerts of this severity with a result of a final upward test.
  passed_intervals: Intervals in alerts of this severity that failed no final upward test.
