-- The one area that the study and the event-day pages are about: the one asked for, else the ISO, else the largest.
-- An area with data in the period goes before one without.
-- needs: nothing
with period_load as (
  select area, avg(load_mw) as load_mw
  from (
    select area, load_mw from forecasts where in_period(interval_start)
    union all select area, load_mw from rse_inputs where in_period(interval_start)
    union all select area, null from markets where in_period(interval_start)
    union all select area, null from rse_tests where in_period(interval_start)
  )
  group by area
)
select area, area_name, is_iso
from area_directory
left join period_load using (area)
order by
  area in (select area from requested_area) desc,
  period_load.area is null, is_iso desc, load_mw desc nulls last, area
limit 1
