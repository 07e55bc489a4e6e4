-- Each resource's schedules and economic limits, for every fifteen minutes in which it has a state or an offer.
-- The economic maximum is the lesser of its maximum minus upward reserves and its minimum plus its offers.
-- The economic minimum is its minimum plus the greater of its downward reserves and its self-schedules.
-- Without a state, the schedule is what its offers cleared. In an hour in which its area has offers, a resource with
-- neither is at zero, so that one that starts or ends at the hour counts as a ramp.
-- needs: resource_states(schedule_mw) or offers(mw)
-- stored: for the run
with offered as (
  select
    resource,
    interval_start + to_minutes(minutes) as interval_start,
    true as is_offered,
    whole_sum(mw) as offered_mw,
    whole_sum(case when priority <> 'economic' then mw else 0 end) as self_scheduled_mw,
    whole_sum(case when is_firm(priority) then mw else 0 end) as firm_mw,
    whole_sum(cleared_mw) as cleared_mw
  from offers, range(0, 60, 15) as each_step (minutes)
  where in_reach(interval_start + interval 1 hour) or in_reach(interval_start)
  group by all
),
given_states as (
  from resource_states where in_reach(interval_start + interval 1 hour) or in_reach(interval_start)
),
active_hours as (
  select resource, area, hour_of(interval_start) as hour_start, bool_or(is_offered) as is_offered
  from given_states
  full join offered using (resource, interval_start)
  join resources using (resource)
  group by all
),
idle_hours as (
  select distinct resource, hour_start
  from (select resource, area, hour_start + to_hours(unnest([-1, 1])) as hour_start from active_hours)
  semi join (from active_hours where is_offered) using (area, hour_start)
  anti join active_hours using (resource, hour_start)
),
states as (
  from given_states
  union all by name
  select resource, hour_start + to_minutes(minutes) as interval_start, 0 as max_mw, 0 as schedule_mw
  from idle_hours, range(0, 60, 15) as each_step (minutes)
),
joined as (
  select
    *,
    coalesce(min_mw, 0) as floor_mw,
    coalesce(schedule_mw, floor_mw + cleared_mw) as level_mw,
    is_offered is not null as has_offers,
    case when not has_offers or offered_mw is not null
      then least(max_mw - coalesce(reserve_up_mw, 0), floor_mw + offered_mw) end as ceiling_mw
  from states
  full join offered using (resource, interval_start)
)
select
  resource,
  interval_start,
  has_offers,
  coalesce(online, true) as online,
  exact(level_mw) as schedule_mw,
  exact(coalesce(base_schedule_mw, level_mw)) as base_schedule_mw,
  exact(floor_mw) as min_mw,
  exact(smaller(ceiling_mw, floor_mw + greatest(0, reserve_down_mw, self_scheduled_mw))) as economic_min_mw,
  exact(ceiling_mw) as economic_max_mw,
  exact(floor_mw + firm_mw) as firm_mw
from joined
