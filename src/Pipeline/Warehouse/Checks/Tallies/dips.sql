-- Days with an hour in which one wind or solar forecast is near zero and the others are high.
-- table: forecasts
select distinct area || ' ' || source as series, day, column_name
from (
  select area, source, min(day) as day,
    unnest([if(has_dip(solar_mw), 'solar_mw', null), if(has_dip(wind_mw), 'wind_mw', null)]) as column_name
  from changed group by area, source, epoch_us(interval_start) // 3600000000
  having has_dip(solar_mw) or has_dip(wind_mw))
where column_name is not null
