-- The focus area's changes between markets by Pacific hour ending: the mean, and the 5th and 95th percentiles.
-- keys: area, quantity, step, hour_ending
select
  area,
  quantity,
  step,
  clock_hour + 1 as hour_ending,
  count(*) as intervals,
  avg(change_mw) as mean_mw,
  quantile_cont(change_mw::double, 0.05) as low_mw,
  quantile_cont(change_mw::double, 0.95) as high_mw,
  median(change_mw::double) as median_mw
from market_changes
join calendar using (interval_start)
where area = (select area from focus_area)
group by area, quantity, step, clock_hour
