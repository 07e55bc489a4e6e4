-- Changes in demand between markets, over all areas. step is the one that reports lead with: HASP-RTD, else FMM-RTD,
-- else HASP-FMM. Areas are counted by their mean change in that step. The comparisons are the intervals of all steps,
-- and the without_ columns count those that lacked an adder.
-- keys: scope
with leading_step as (
  select
    step,
    count(*) as compared_areas,
    how_many(demand_change_mw >= 1) as risen_areas,
    how_many(demand_change_mw <= -1) as fallen_areas
  from demand_changes
  group by step
  order by step_preference(step)
  limit 1
),
adders as (select sum(intervals)::bigint as comparisons, sum(columns('^without_'))::bigint from demand_changes)
select
  'all areas' as scope, *,
  least(without_conformance, without_pump_load, without_loss_adjustment) = comparisons as is_load_alone
from leading_step, adders
