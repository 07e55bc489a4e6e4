-- Sums over the five-minute intervals that have a requirement and an RTD forecast, for each interval of the hour.
-- The error is RTD net load less the net load that was tested, and the miss is how far it lies beyond the requirement.
-- is_shared marks the intervals in which all three methods have a requirement.
with net_loads as not materialized (
  select area, source, interval_start, load_mw - solar_mw - wind_mw as net_load_mw
  from forecasts
  where in_period(interval_start)
),
errors as (
  select
    tested.area,
    tested.interval_start,
    rtd.net_load_mw - tested.net_load_mw as error_mw,
    histogram_up_mw + mosaic_up_mw + calibrated_up_mw is not null as is_shared
  from uncertainty_bands
  join net_loads as tested using (area, source, interval_start)
  join net_loads as rtd on rtd.area = tested.area and quarter_hour(rtd.interval_start) = tested.interval_start
  where rtd.source = 'RTD' and rtd.net_load_mw is not null
)
select
  area,
  method,
  (minute(interval_start) // 15 + 1)::integer as interval_of_hour,
  is_shared,
  count(*) as observations,
  how_many(error_mw between -down_mw and up_mw) as covered,
  sum(up_mw) as total_up_mw,
  sum(down_mw) as total_down_mw,
  sum(greatest(0, error_mw - up_mw, -down_mw - error_mw)) as total_miss_mw
from errors
join uncertainty_requirements using (area, interval_start)
group by all
