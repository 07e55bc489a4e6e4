-- assistance over all areas that opted in. A total is empty if any area's part of it is.
-- is_offered tells whether the programme existed on some day of the period.
-- keys: scope
select
  'all areas' as scope,
  count(*) as area_count,
  whole_sum(failure_intervals)::bigint as failure_intervals,
  whole_sum(exact(added_mwh)) as added_mwh,
  whole_sum(exact(cost)) as cost,
  exists (from calendar_hours where assistance_offered and in_period(hour_start)) as is_offered
from assistance
