-- As flat_forecasts, for the load that the tests used.
-- table: rse_inputs
select distinct 'rse_inputs' as table_name, area || ' ' || run as series, min(day) as day, 'load_mw' as column_name
from changed group by area, run, three_hours_of(interval_start)
having count(*) >= 12 and min(load_mw) = max(load_mw) and min(load_mw) > 5
