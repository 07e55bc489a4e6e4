reads:
  daily_outcomes: where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
  short_test_days: where trade_date >= first_day
columns:
  year_before_percent: The failure rate on the same dates a year before.
  change_points: The failure rate minus that of a year before.
  is_partial: Whether the rate depends on less than 99% of its intervals.
  year_before_is_partial: Whether the rate of a year before depends on less than 99% of its intervals.
  is_notable: Whether the change is at least 0.01 points and neither rate is partial.
counts:
  recomputed_intervals: Intervals whose outcome was recomputed, because none was reported.
  year_before_intervals: Intervals with an outcome on the same dates a year before.
  year_before_failures: Failed tests on the same dates a year before.
  missing_results: Intervals of the period, since the area's entry, that lack a result of this test.
