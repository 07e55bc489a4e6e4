-- A series of load or wind forecasts has three days or more, and they are all the same.
select 'forecasts' as table_name, series, day, column_name
from store.day_shapes
window whole as (partition by series, column_name)
qualify count(*) over whole >= 3 and min(shape) over whole = max(shape) over whole;

select *, 'Every day of the series is the same, as in a standing profile.' as why from suspected
