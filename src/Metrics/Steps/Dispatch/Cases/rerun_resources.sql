-- The limits of each resource that has an offer or a state. Without a state its minimum is 0, and offline it stays at
-- 0. Its maximum is the lesser of max_mw minus upward reserves and its minimum plus its offers, but not below its
-- minimum. Its schedule is schedule_mw, else its minimum plus what its offers cleared.
-- needs: resources(area, kind)
with offered as (
  select resource, rerun_quarters.interval_start, sum(mw) as offered_mw, whole_sum(cleared_mw) as cleared_mw
  from offers
  join rerun_quarters on offers.interval_start = hour_start
  group by all
),
limits as (
  select
    *,
    coalesce(online, true) as running,
    coalesce(min_mw, 0) as floor_mw,
    least(max_mw - coalesce(reserve_up_mw, 0), floor_mw + coalesce(offered_mw, 0)) as ceiling_mw
  from (from resource_states semi join rerun_quarters using (interval_start))
  full join offered using (resource, interval_start)
)
select
  limits.interval_start,
  limits.resource,
  area,
  kind,
  coalesce(hourly, false) as hourly,
  15 * ramp_mw_per_min as ramp_mw,
  exact(if(running, floor_mw, 0)) as min_mw,
  exact(if(running, greatest(floor_mw, ceiling_mw), 0)) as max_mw,
  exact(coalesce(limits.schedule_mw, if(running, floor_mw + cleared_mw, 0))) as schedule_mw,
  exact(coalesce(floor_mw + cleared_mw, limits.schedule_mw)) as hasp_schedule_mw,
  earlier.schedule_mw as start_mw,
  running and floor_mw > limits.max_mw as limits_cross
from limits
left join resources using (resource)
left join resource_states as earlier
  on earlier.resource = limits.resource and earlier.interval_start = limits.interval_start - interval 15 minute
where area is null or (limits.interval_start, area) in (select (interval_start, area) from rerun_footprint)
