columns:
  percent: Failures as a share of the tests with an outcome.
counts:
  expected_intervals: The month's intervals from the area's entry, or its first test if earlier, to the period's end.
