-- Solar output between 22:00 and 03:00 Pacific standard time is over 10 MW and over a third of the series' usual daily
-- peak, and the hour before noon has under a third of it. Times that were read in the wrong zone do that.
-- severity: question
with usual as (
  select series, greatest(10, median(highest) / 3) as bound
  from store.value_days where column_name = 'solar_mw' group by series
)
select 'forecasts' as table_name, series, day, 'solar_mw' as column_name, bound
from store.night_solar join usual using (series)
qualify night_mw > bound and night_mw > 3 * coalesce(noon_mw, median(noon_mw) over (partition by series), 0);

select *,
  'That is solar output in the Pacific night, so the times may be in another zone. State time_zone in a mapping.' as why
from suspected where is_night(interval_start) and value > bound
