-- Each opted-in trade date of an area, with its upward failures and their assistance. tested_intervals is the most that
-- either final upward test has. The sums are twelve times the energy and the cost, and unknown if any part is.
-- They are exact if no upward result is missing, nor a credit or a bid cap that could move them. A day of an area with
-- no upward result at any time is untested throughout.
with tested as (
  select area, trade_date, max(intervals) as tested_intervals from daily_outcomes where direction = 'up' group by all
),
assisted as (
  select
    area, trade_date,
    count(*) // 3 as failures, whole_sum(added_mw) as summed_mw, whole_sum(hourly_cost) as hourly_cost,
    bool_or(hourly_low < hourly_high) as is_range
  from assisted_five_minutes
  join calendar using (interval_start)
  group by all
)
select
  area,
  trade_date,
  coalesce(tested_intervals, 0) as tested_intervals,
  date_diff('minute', day_start(trade_date), day_start(trade_date + 1)) // 15 as day_intervals,
  coalesce(failures, 0) as failure_intervals,
  if(failures is null, 0, summed_mw) as summed_mw,
  if(failures is null, 0, hourly_cost) as hourly_cost,
  if(area in (select area from expected_tests where direction = 'up'), coalesce(untested_upward_intervals, 0),
    day_intervals) as untested_intervals,
  coalesce(untested_upward_intervals, 0) = 0 and tested.area is not null and is_range is not true as is_exact
from opted_in_days
left join tested using (area, trade_date)
left join untested_days using (area, trade_date)
left join assisted using (area, trade_date)
where in_history(day_start(trade_date))
