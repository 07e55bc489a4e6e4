-- The worst state of each Pacific hour of the period, over both final tests, with runs of equal hours joined. A near
-- miss needed more than nine tenths of the capability. The repeated autumn hour is hour ending 2.
-- keys: area, direction, trade_date, from_hour
with hours as (
  select
    area, direction, hour_of(interval_start) as hour_start,
    min(case
      when failed then 1
      when is_near_miss(failed, available_mw - requirement_mw, available_mw) then 2
      when available_mw - requirement_mw < 0.5 * abs(available_mw) then 3
      when available_mw is null then 4
      else 5
    end) as severity
  from period_margins
  group by all
),
numbered as (
  select
    area, direction, trade_date, clock_hour, min(severity) as worst,
    clock_hour - row_number() over (partition by area, direction, trade_date, worst order by clock_hour) as run_id
  from hours
  join calendar_hours using (hour_start)
  group by area, direction, trade_date, clock_hour
)
select
  area, direction, trade_date,
  min(clock_hour) as from_hour,
  max(clock_hour) + 1 as to_hour,
  ['Failed', 'Near miss', 'Under half to spare', 'Passed', 'Half or more to spare'][worst] as state,
  worst as state_rank,
  count(distinct trade_date) filter (worst = 1) over (partition by area, direction) as failed_days
from numbered
group by area, direction, trade_date, worst, run_id
