-- The net load that each of the period's tests is scored from: the RSE forecast, or the ADVISORY one on a trade date
-- when the area has no RSE forecast at all. A forecast counts only if it has load, solar and wind.
-- needs: forecasts[RSE](load_mw, solar_mw, wind_mw) or forecasts[ADVISORY](load_mw, solar_mw, wind_mw)
-- stored: no
with known as (
  select area, interval_start, trade_date, source, load_mw - solar_mw - wind_mw as net_load_mw
  from forecasts
  join calendar_hours on hour_start = hour_of(interval_start)
  where source in ('RSE', 'ADVISORY') and in_period(interval_start) and net_load_mw is not null
),
chosen as (
  select area, trade_date, if(bool_or(source = 'RSE'), 'RSE', 'ADVISORY') as source from known group by area, trade_date
)
select area, interval_start, source, net_load_mw from known semi join chosen using (area, trade_date, source)
