-- demand_bridge as a running sum, in MW above the test's load. An adder that the data lacks has no row.
-- keys: area, position
select
  area,
  position,
  part,
  change_mw,
  if(part = 'Total', 0, sum(change_mw) over so_far - change_mw) as from_mw,
  if(part = 'Total', change_mw, sum(change_mw) over so_far) as to_mw
from demand_bridge, (
  values (1, 'Newer forecast', forecast_change_mw), (2, 'Conformance', conformance_mw), (3, 'Pump load', pump_load_mw),
    (4, 'Losses', loss_adjustment_mw), (5, 'Total', additional_mw)
) as parts (position, part, change_mw)
where change_mw is not null
window so_far as (partition by area order by position)
