-- For each episode, the three resources whose capability lay furthest below the usual, by 1 MW or more on average.
-- Capability is bid range or ramp capability, as the episode's worst test counts it. The usual is the resource's mean
-- at the same Pacific times of day, over the period's intervals without a failure in that direction.
-- keys: area, direction, episode_start, resource
with capability as (
  select
    resource, area, fuel, interval_start, trade_date, clock_hour, interval_of_hour, direction, bid_range_mw, ramp_mw
  from (from resource_capability where in_period(interval_start))
  unpivot include nulls ((bid_range_mw, ramp_mw) for direction in (
    (bid_range_up_mw, ramp_up_mw) as up, (bid_range_down_mw, ramp_down_mw) as down))
  join calendar using (interval_start)
),
unfailed as (from capability anti join episode_intervals using (area, interval_start, direction)),
usual as (
  select resource, direction, clock_hour, interval_of_hour, avg(bid_range_mw) as bid_range_mw, avg(ramp_mw) as ramp_mw
  from unfailed
  group by all
),
compared as (
  select
    area, direction, episode_start, resource, fuel, details.worst_test, usual.clock_hour, usual.interval_of_hour,
    if(details.worst_test = 'capacity', capability.bid_range_mw, capability.ramp_mw) as own_mw,
    if(details.worst_test = 'capacity', usual.bid_range_mw, usual.ramp_mw) as mean_mw
  from capability
  join usual using (resource, direction, clock_hour, interval_of_hour)
  join episode_intervals using (area, interval_start, direction)
  join episode_details as details using (area, direction, episode_start)
  where own_mw - mean_mw is not null
),
furthest as (
  select
    area, direction, episode_start, resource, fuel,
    avg(own_mw) as capability_mw,
    exact_avg(mean_mw) as usual_mw,
    capability_mw - usual_mw as effect_mw
  from compared
  group by area, direction, episode_start, resource, fuel
  having effect_mw <= -1
  qualify row_number() over (partition by area, direction, episode_start order by effect_mw, resource) <= 3
),
bases as (
  select
    resource, direction, episode_start,
    count(distinct interval_start) as usual_intervals, count(distinct trade_date) as usual_days
  from (from compared semi join furthest using (resource, direction, episode_start))
  join unfailed using (resource, direction, clock_hour, interval_of_hour)
  where if(worst_test = 'capacity', bid_range_mw, ramp_mw) is not null
  group by all
)
select furthest.*, usual_intervals, usual_days from furthest join bases using (resource, direction, episode_start)
