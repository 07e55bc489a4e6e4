-- How each day's forecasts on the hour compare with RTD: in that quarter hour, an hour before, and an hour after.
-- table: forecasts
with outcomes as (
  select area, day, date_trunc('hour', interval_start) as start_at,
    arg_min(load_mw, interval_start) as first_load, avg(load_mw) as mean_load,
    arg_min(wind_mw, interval_start) as first_wind, avg(wind_mw) as mean_wind
  from changed where source = 'RTD' and minute(interval_start) < 15 group by all
),
shifted as (
  select *, lag(mean_load) over hours as earlier_load, lead(mean_load) over hours as later_load
  from outcomes window hours as (partition by area, day order by start_at)
)
select forecast.area || ' ' || source as series, source, shifted.day,
  count(load_mw + mean_load) >= 16 and max(load_mw) - min(load_mw) > 10
    and bool_and(load_mw = first_load or abs(load_mw - mean_load) < 0.05) as load_is_outcome,
  count(wind_mw + mean_wind) >= 16 and max(wind_mw) - min(wind_mw) > 10
    and bool_and(wind_mw = first_wind or abs(wind_mw - mean_wind) < 0.05) as wind_is_outcome,
  count(load_mw + mean_load) as hour_count,
  round(avg(abs(load_mw - mean_load)), 3) as error_mw,
  round(least(avg(abs(load_mw - earlier_load)), avg(abs(load_mw - later_load))), 3) as shifted_error_mw
from (from changed where source <> 'RTD' and minute(interval_start) = 0) as forecast
join shifted on shifted.area = forecast.area and start_at = interval_start
group by forecast.area, source, shifted.day
