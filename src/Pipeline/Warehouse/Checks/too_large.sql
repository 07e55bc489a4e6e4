-- A value is beyond any area's size, as kW for MW would be: 80,000 MW, 20,000 MW for a transfer, or $20,000/MWh.
-- Conformance, shortfalls, uncertainty and other adjustments may reach 10,000 MW, and if the area's load is known,
-- twice its usual daily peak or 1,000 MW, whichever is more.
-- severity: question
-- remedy: columns: { COLUMN: { from: COLUMN, scale: 0.001 } }  # with the line above, if the column is in kW
with loads as (
  select area, median(highest) as load_mw from store.value_days
  where column_name = 'load_mw' group by area having load_mw > 100
)
select table_name, series, day, column_name, unit,
  case
    when unit <> 'MW' or column_name like '%transfer%' then 20000
    when regexp_matches(column_name,
      '^(conformance|shortfall|infeasibility|undersupply|loss|demand_response|uncertainty|diversity|intertie)_')
      then least(10000, greatest(1000, 2 * coalesce(load_mw, 10000)))
    else 80000
  end as ceiling
from (from store.value_days where highest > 1000 or lowest < -1000) left join loads using (area)
where unit in ('MW', '$/MWh') and not is_limit(column_name) and greatest(highest, -lowest) > ceiling;

select *,
  if(unit = 'MW', 'It is too large for the area. If the column is in kW, give it scale: 0.001 in a mapping.',
    'It is far beyond any bid cap.') as why
from suspected where abs(value) > ceiling
