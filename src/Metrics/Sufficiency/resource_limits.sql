-- Each resource's schedules and economic limits, for every fifteen minutes in which it has a state or an offer.
-- The economic maximum is the lesser of its maximum less upward reserves and its minimum plus its offers.
-- The economic minimum is its minimum plus the greater of its downward reserves and its self-schedules.
-- Without a state, the schedule is what its offers cleared.
with offered as (
  select
    resource,
    interval_start + to_minutes(minutes) as interval_start,
    sum(mw) as offered_mw,
    sum(case when priority <> 'economic' then mw else 0 end) as self_scheduled_mw,
    sum(case when priority in ('tor_etc', 'day_ahead_self') then mw else 0 end) as firm_mw,
    case when count(cleared_mw) = count(*) then sum(cleared_mw) end as cleared_mw
  from offers, range(0, 60, 15) as each_step (minutes)
  where in_reach(interval_start + interval 1 hour) or in_reach(interval_start)
  group by all
),
states as (
  from resource_states where in_reach(interval_start + interval 1 hour) or in_reach(interval_start)
),
joined as (
  select
    *,
    coalesce(min_mw, 0) as floor_mw,
    coalesce(schedule_mw, floor_mw + cleared_mw) as level_mw,
    least(max_mw - coalesce(reserve_up_mw, 0), floor_mw + offered_mw) as ceiling_mw
  from states
  full join offered using (resource, interval_start)
)
select
  resource,
  interval_start,
  offered_mw is not null as has_offers,
  coalesce(online, true) as online,
  exact(level_mw) as schedule_mw,
  exact(coalesce(base_schedule_mw, level_mw)) as base_schedule_mw,
  exact(floor_mw) as min_mw,
  exact(smaller(ceiling_mw, floor_mw + greatest(0, reserve_down_mw, self_scheduled_mw))) as economic_min_mw,
  exact(ceiling_mw) as economic_max_mw,
  exact(floor_mw + firm_mw) as firm_mw
from joined
