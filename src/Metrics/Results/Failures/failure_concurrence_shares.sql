-- failure_concurrence as shares of the intervals with a failure.
-- keys: area, direction
select
  area,
  direction,
  capacity_only + flexibility_only + "both" as intervals,
  percent_of(flexibility_only, intervals) as flexibility_only_percent,
  percent_of(capacity_only, intervals) as capacity_only_percent,
  percent_of("both", intervals) as both_percent
from failure_concurrence
