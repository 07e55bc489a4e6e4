columns:
  last_end: When the last interval ends.
  is_brief: Whether the data spans less than 99% of the period.
counts:
  incomplete_series: Series with less than 99% of their intervals.
