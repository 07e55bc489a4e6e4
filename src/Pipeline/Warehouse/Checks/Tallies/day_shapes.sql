-- A hash of each day's forecasts from 08:00 UTC on, which lie in one day by any clock of the West.
-- table: forecasts
select area || ' ' || source as series, day, column_name, shape
from (
  select area, source, day, unnest(['load_mw', 'wind_mw']) as column_name,
    unnest([shape_of(load_mw, interval_start), shape_of(wind_mw, interval_start)]) as shape
  from changed where hour(interval_start) >= 8 group by area, source, day)
where shape is not null
