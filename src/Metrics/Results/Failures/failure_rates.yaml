columns:
  percent: Failures as a share of the tests with an outcome.
counts:
  expected_intervals: The month's intervals from the area's entry to the period's last day.
