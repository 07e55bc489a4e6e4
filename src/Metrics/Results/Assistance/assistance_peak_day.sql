-- The trade date with the highest estimated cost of assistance, and the area with the highest cost on it. Ties go to
-- the earlier day, then to the first area. There is no row unless the period's total cost is known and above zero.
-- keys: area, trade_date
with days as (
  select area, trade_date, sum(hourly_cost) as area_cost, sum(area_cost) over (partition by trade_date) as day_cost,
    sum(area_cost) over () as period_cost
  from assisted_five_minutes
  join calendar using (interval_start)
  where in_period(interval_start)
  group by area, trade_date
)
select
  area,
  trade_date,
  area_cost / 12 as cost,
  percent_of(area_cost, period_cost) as area_percent,
  2 * area_cost > period_cost as area_has_most
from days
where (select cost > 0 from assistance_summary where area = 'all')
order by day_cost desc, trade_date, area_cost desc, area
limit 1
