# Which row leads depends on the other test too, and whether outliers get a row on the other direction.
reads:
  conformance_tests: by area
columns:
  test: The capacity test, the flexibility test, or either of them.
  days: Either "all" or "without outliers", which leaves out the days of --exclude-days.
  average_effect_mw: The mean that conformance added to the margin.
  median_effect_mw: The median that conformance added to the margin.
  hourly_effect_mw: The part of the mean that came through the hourly schedules that HASP cleared.
  ramp_effect_mw: The part of the mean that came from moving other resources before the hour.
  discount_effect_mw: The part of the mean that came through transfer capability and credit.
  undersupply_effect_mw: The part of the mean that came through the undersupply before the hour.
  is_leading: Whether this row gives the answer for its direction.
  lowest_hourly_effect_mw: The lowest effect through the hourly schedules in any interval.
  highest_hourly_effect_mw: The highest effect through the hourly schedules in any interval.
counts:
  intervals: Intervals that were tested with and without conformance.
  trade_dates: Days that have such intervals.
  failures_with: Intervals that fail with conformance.
  failures_without: Intervals that fail without conformance.
  turned_to_pass: Intervals that pass with conformance and fail without it.
  turned_to_failure: Intervals that fail with conformance and pass without it.
  turned_dates: Days on which conformance turned an outcome.
  unlike_reported: Intervals whose recomputed outcome with conformance is not the one that was reported.
