-- A bid cap is 0 or less, which would make assistance free, or pay for it.
-- severity: error
-- since: 2.0
select table_name, series, day, column_name from store.value_days where column_name = 'bid_cap' and lowest <= 0;

select *, 'A bid cap must be above 0. If it stands for no value, leave the cell empty or list it under unknown.' as why
from suspected where value <= 0
