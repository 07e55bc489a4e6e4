-- The focus area's change of solar and wind forecasts over the period, with the lowest and the highest mean of any hour
-- of the day. step is HASP-RTD, else FMM-RTD, else HASP-FMM. A forecast whose change never varies is left out.
-- keys: area, quantity
-- needs: forecasts(solar_mw|wind_mw)
with whole_period as (
  select
    area, quantity, step,
    sum(intervals)::bigint as intervals,
    sum(intervals * exact(mean_mw)::decimal(38, 6)) / sum(intervals) as mean_mw
  from market_deltas
  semi join focus_area using (area)
  where quantity in ('solar', 'wind')
  group by area, quantity, step
  having max(stdev_mw) > 0
  qualify step_preference(step) = min(step_preference(step)) over ()
),
hourly as (
  select quantity, step, min(mean_mw) as lowest_hour_mw, max(mean_mw) as highest_hour_mw
  from market_delta_profile
  group by all
),
middle as (
  select quantity, step, median(change_mw::double) as median_mw
  from market_changes
  where area = (select area from focus_area) and quantity in ('solar', 'wind')
  group by all
)
select *, greatest(-lowest_hour_mw, highest_hour_mw) as largest_hour_mw
from whole_period join hourly using (quantity, step) join middle using (quantity, step)
