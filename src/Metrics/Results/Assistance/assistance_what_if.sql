-- What opting in to assistance would have cost, over upward failures on days when it was offered and the area had not
-- opted in. It is an estimate that changes nothing else. A total is empty if any five minutes of it is unknown.
-- keys: area
-- works without: opted_in_days
with eligible as (
  select distinct area
  from daily_outcomes
  anti join opted_in_days using (area, trade_date)
  semi join (from calendar_hours where assistance_offered and in_period(hour_start)) using (trade_date)
  where direction = 'up'
),
totals as (
  select
    area,
    count(*) // 3 as failures,
    whole_sum(is_limited::integer)::bigint as limited,
    whole_sum(case when is_limited then larger(0, infeasibility_mw) when not is_limited then 0 end) as short_mw,
    whole_sum(low_per_hour) as low,
    whole_sum(high_per_hour) as high
  from unassisted_five_minutes
  group by area
)
select
  area,
  coalesce(failures, 0) as failure_intervals,
  if(failures is null, 0, limited) as limited_intervals,
  if(failures is null, 0, short_mw / 12) as shortage_mwh,
  if(failures is null, 0, low / 12) as surcharge_low,
  if(failures is null, 0, high / 12) as surcharge_high
from eligible
left join totals using (area)
