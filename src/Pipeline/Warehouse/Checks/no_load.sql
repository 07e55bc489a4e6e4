-- Every load of a table is 0. One area may have no load, as one of generators alone has none, but a market cannot.
with totals as (
  select table_name from store.value_days where column_name = 'load_mw'
  group by table_name having min(lowest) = 0 and max(highest) = 0
)
select table_name, series, day, column_name
from store.value_days semi join totals using (table_name)
where column_name = 'load_mw';

select *, 'Every load in this table is 0.' as why from suspected where value = 0
