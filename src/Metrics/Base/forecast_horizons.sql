-- The market's timetable, in minutes from the start of the hour: when a forecast is made, and when the first and the
-- last of the five-minute runs that it is compared with start.
with made as (
  select 'Samples (advisory forecast)' as forecast, -52.5 as made_minutes, -7.5 as first_run_minutes
  union all
  select 'Test, interval ' || (place + 1), -55, 15 * place - 7.5 from range(4) as each_interval (place)
)
select
  *,
  first_run_minutes + 10 as last_run_minutes,
  format('{:g} to {:g}', (first_run_minutes - made_minutes)::double, (last_run_minutes - made_minutes)::double)
    as horizon
from made
