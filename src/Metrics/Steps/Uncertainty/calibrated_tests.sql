-- calibrated_outcomes beside what the area had really failed.
-- works without: failed_intervals
-- stored: no
select
  calibrated_outcomes.*,
  failed_intervals.area is not null as was_limited,
  coalesce(flexibility_failed, false) as was_counted
from calibrated_outcomes
left join failed_intervals using (area, interval_start, direction)
