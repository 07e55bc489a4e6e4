-- import_limits as shares of the intervals with an upward failure. imposed counts the limits that are neither unknown
-- nor above the import capacity.
-- keys: area
select
  area,
  by_base_transfer + by_last_transfer + by_published_limit as imposed,
  percent_of(by_base_transfer, failure_intervals) as base_percent,
  percent_of(by_last_transfer, failure_intervals) as last_percent,
  percent_of(above_capacity, failure_intervals) as above_capacity_percent,
  percent_of("unknown", failure_intervals) as unknown_percent,
  percent_of(by_published_limit, failure_intervals) as published_percent
from import_limits
