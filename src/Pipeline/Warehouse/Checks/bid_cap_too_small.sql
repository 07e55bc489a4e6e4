-- A bid cap is under $20/MWh, as one in $/kWh would be. The market's caps are $1,000 and $2,000.
-- severity: question
-- remedy: columns: { COLUMN: { from: COLUMN, scale: 1000 } }  # with the line above, if the column is in $/kWh
select table_name, series, day, column_name from store.value_days where column_name = 'bid_cap' and lowest < 20;

select *,
  'It is far below any bid cap, so assistance would cost too little. If the column is in $/kWh, give it scale: 1000 '
    || 'in a mapping.' as why
from suspected where value > 0 and value < 20
