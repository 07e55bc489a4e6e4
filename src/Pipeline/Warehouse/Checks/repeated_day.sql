-- A day of load or wind forecasts is an exact copy of an earlier day's, from 08:00 UTC to the end of the day.
-- severity: question
with repeating as (
  select series, column_name from store.day_shapes group by series, column_name, shape having count(*) > 1
),
copies as (
  select *, min(day) over (partition by series, column_name, shape) as original
  from store.day_shapes semi join repeating using (series, column_name)
  window whole as (partition by series, column_name)
  qualify day > original and (count(*) over whole < 3 or min(shape) over whole < max(shape) over whole)
)
select 'forecasts' as table_name, series, day, column_name, original from copies;

select *,
  format('The day is an exact copy of {}, so its errors and changes would be false. Remove it, or export it again.',
    original::date) as why
from suspected where hour(interval_start) >= 8
