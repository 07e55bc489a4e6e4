-- One generator's upward ramp capability through an hour, with and without the upward FMM conformance before it. It is
-- the generator and hour whose loss grows most through the hour, then the one with the largest loss, then the one with
-- the most capability (the earliest if tied). A generator whose limits force it down is not picked.
-- keys: area, interval_start, resource
with losses as (
  select *, hour_of(interval_start) as hour_start, ramp_without_mw - ramp_with_mw as lost_mw from resource_ramps
),
chosen as (
  select resource, hour_start
  from losses
  where kind = 'generator' and conformance_mw > 0
  group by all
  having count(lost_mw) = count(*) and min(least(ramp_with_mw, lost_mw)) >= 0 and max(ramp_without_mw) > 0
  order by max(lost_mw) - arg_min(lost_mw, interval_start) desc, max(lost_mw) desc, max(ramp_without_mw) desc,
    hour_start, resource
  limit 1
)
select
  area,
  interval_start,
  resource,
  horizon_minutes,
  economic_max_mw,
  start_without_mw,
  start_with_mw,
  ramp_without_mw,
  ramp_with_mw,
  lost_mw,
  start_without_mw + ramp_without_mw as reach_without_mw,
  start_with_mw + ramp_with_mw as reach_with_mw,
  start_without_mw + lost_mw as lost_up_to_mw
from losses
semi join chosen using (resource, hour_start)
