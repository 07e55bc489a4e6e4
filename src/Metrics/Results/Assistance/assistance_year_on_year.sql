-- Assistance over all areas in the period and on the same dates a year before. A year's totals are empty if no area had
-- opted in, if one that had has no upward test on those days, or if any five minutes is unknown. The change is partial
-- if under 99% of either year's opted-in intervals were tested. An episode is an unbroken run of an area's assisted
-- failures. deciding_episodes is the least number of them, costliest first, without which the costlier year would not
-- be costlier. A handful is five or fewer. February 29 counts in neither year, so that both have as many days.
-- keys: scope
with compared_days as (
  select distinct
    trade_date, is_now, month(trade_date) = 2 and day(trade_date) = 29 and not is_release_1 as is_extra
  from calendar_hours
  join compared_years on trade_date between from_day and through_day
  cross join report_period
),
by_area as (
  select
    area, is_now,
    count(*) as days, sum(tested_intervals) as tested, sum(day_intervals) as expected,
    bool_and(is_exact) as is_exact,
    case when tested > 0 then whole_sum(summed_mw) end as summed_mw,
    case when tested > 0 then whole_sum(hourly_cost) end as hourly_cost
  from assisted_days
  join compared_days using (trade_date)
  where not is_extra
  group by area, is_now
),
totals as (
  select
    is_now,
    sum(days)::bigint as days, whole_sum(summed_mw) as summed_mw, whole_sum(hourly_cost) as hourly_cost,
    sum(tested) < 0.99 * sum(expected) as is_partial, bool_and(is_exact) as is_exact
  from by_area
  group by is_now
),
numbered as (
  select
    area, is_now, hourly_cost,
    unbroken_run(quarter_hour(interval_start),
      dense_rank() over (partition by area, is_now order by quarter_hour(interval_start))) as run_id
  from assisted_five_minutes
  join calendar using (interval_start)
  join compared_days using (trade_date)
  where not is_extra
),
runs as (
  -- The cost that is left with this episode and all cheaper ones.
  select is_now, sum(sum(hourly_cost)) over (partition by is_now order by sum(hourly_cost), area, run_id) as left_over
  from numbered
  group by area, is_now, run_id
),
deciding as (
  select count(*) as episodes from runs join totals on totals.is_now <> runs.is_now where left_over > hourly_cost
)
select
  'all areas' as scope,
  coalesce(now.days, 0) as days_opted_in,
  now.summed_mw / 12 as added_mwh,
  now.hourly_cost / 12 as cost,
  coalesce(earlier.days, 0) as year_before_days,
  earlier.hourly_cost / 12 as year_before_cost,
  case when now.hourly_cost <> earlier.hourly_cost then episodes end as deciding_episodes,
  is_a_handful(deciding_episodes) as is_handful,
  now.is_partial or earlier.is_partial as is_partial,
  not (now.is_exact and earlier.is_exact) as is_inexact,
  exists (from compared_days where is_extra) as omits_leap_day
from deciding
left join totals as now on now.is_now
left join totals as earlier on not earlier.is_now
