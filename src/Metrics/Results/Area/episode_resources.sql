-- For each episode, the three resources whose capability lay furthest below the usual, by 1 MW or more on average.
-- Capability is bid range or ramp capability, as the episode's worst test counts it. The usual is the resource's mean
-- at the same Pacific times of day, over the intervals without a failure in that direction. Those are of the period,
-- extended backward to 28 trade dates if it is shorter. Solar follows the sun and not the clock, so its usual is
-- of the same UTC times within 14 days, except in reports of release 1.x.
-- keys: area, direction, episode_start, resource
with capability as (
  select
    resource, area, fuel, interval_start, trade_date, interval_of_hour, direction, bid_range_mw, ramp_mw,
    fuel is not distinct from 'solar' and not is_release_1 as is_solar,
    if(is_solar, hour(interval_start), clock_hour) as day_hour
  from (from resource_capability where in_usual_period(interval_start))
  unpivot include nulls ((bid_range_mw, ramp_mw) for direction in (
    (bid_range_up_mw, ramp_up_mw) as up, (bid_range_down_mw, ramp_down_mw) as down))
  join calendar using (interval_start)
  cross join report_period
),
unfailed as (from capability anti join failed_intervals using (area, interval_start, direction)),
-- Materialized, or DuckDB may pair every episode with every usual interval first.
failed as materialized (
  select capability.*, episode_start, details.worst_test
  from capability
  join (from episode_intervals where span = 'period') using (area, interval_start, direction)
  join episode_details as details using (area, direction, episode_start)
),
pairs as (
  select
    own.area, direction, episode_start, resource, own.fuel, own.interval_start,
    usual.interval_start as usual_start, usual.trade_date as usual_day,
    if(worst_test = 'capacity', own.bid_range_mw, own.ramp_mw) as own_mw,
    if(worst_test = 'capacity', usual.bid_range_mw, usual.ramp_mw) as other_mw
  from failed as own
  join unfailed as usual using (resource, direction, day_hour, interval_of_hour)
  where own_mw - other_mw is not null and (not own.is_solar or abs(own.trade_date - usual.trade_date) <= 14)
),
compared as (
  select area, direction, episode_start, resource, fuel, interval_start, own_mw, avg(other_mw) as mean_mw
  from pairs
  group by all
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
    count(distinct usual_start) as usual_intervals, count(distinct usual_day) as usual_days
  from pairs
  group by all
)
select furthest.*, usual_intervals, usual_days from furthest join bases using (resource, direction, episode_start)
