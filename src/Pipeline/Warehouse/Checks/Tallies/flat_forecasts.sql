-- Days on which a forecast keeps one value through three hours of the clock, as any longer stretch must.
-- table: forecasts
select distinct 'forecasts' as table_name, area || ' ' || source as series, day, column_name
from (
  select area, source, min(day) as day, unnest([
    if(min(load_mw) = max(load_mw) and min(load_mw) > 5, 'load_mw', null),
    if(min(solar_mw) = max(solar_mw) and min(solar_mw) > 5, 'solar_mw', null),
    if(min(wind_mw) = max(wind_mw) and min(wind_mw) > 5, 'wind_mw', null)]) as column_name
  from changed group by area, source, three_hours_of(interval_start) having count(*) >= 12)
where column_name is not null
