-- The area's price during the period's failures, against the same Pacific hours of the day in intervals that were
-- tested and failed in neither direction. Those are of the period, extended backward to 28 trade dates if it is
-- shorter. usual_per_mwh weights each hour by its failures, and is empty if one of the hours has no such price. It is a
-- comparison, and does not show that failing moved the price. Reports of 1.x leave such an hour's failures out.
-- keys: area, direction, market
-- needs: markets[FMM](price) or markets[RTD](price)
-- optional: yes
with priced as (
  select area, market, quarter_hour(interval_start) as interval_start, price
  from markets
  where market in ('FMM', 'RTD') and in_usual_period(interval_start) and price is not null
),
dated as (
  select priced.*, clock_hour
  from priced
  join calendar using (interval_start)
  semi join daily_outcomes using (area, trade_date)
),
usual as (
  select area, market, clock_hour, avg(price) as usual_price
  from dated
  anti join failed_intervals using (area, interval_start)
  group by all
)
select
  area, direction, market,
  count(*) as intervals,
  avg(price) as mean_per_mwh,
  median(price::double) as median_per_mwh,
  case when count(usual_price) = count(*) then exact_avg(usual_price) end as usual_per_mwh
from dated
join failed_intervals using (area, interval_start)
left join usual using (area, market, clock_hour)
cross join report_period
where in_period(interval_start) and (usual_price is not null or not is_release_1)
group by all
