-- An area opted in to assistance, but has no tests, forecasts or market results, while other areas do.
with measured as (
  select distinct area from store.value_days
  where unit = 'area' and table_name in ('rse_tests', 'rse_inputs', 'forecasts', 'markets')
)
select table_name, series, day, column_name from store.value_days anti join measured using (area)
where table_name = 'assistance_optins' and exists (from measured);

select *, 'The area has no other data, so its opt-in has no effect. Its other files may spell it in another way.' as why
from suspected
