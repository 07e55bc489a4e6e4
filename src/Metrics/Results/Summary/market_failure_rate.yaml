reads:
  area_failure_spans: by nothing where span = 'period'
  test_gaps: none
columns:
  has_rate: Whether at least half of the intervals that were expected have a result.
  is_rare: Whether less than 1% of the tested intervals failed.
  period_word: Whether the period is a day, a month, a quarter or another period.
counts:
  failing_areas: Areas that failed a test at least once.
