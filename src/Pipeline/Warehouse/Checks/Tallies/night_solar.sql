-- The most solar output of each night, and of the hour before noon.
-- table: forecasts
select area || ' ' || source as series, day,
  max(if(is_night(interval_start), solar_mw, null)) as night_mw,
  max(if(is_night(interval_start), null, solar_mw)) as noon_mw
from changed where solar_mw is not null and (is_night(interval_start) or hour(interval_start) = 19)
group by area, source, day
