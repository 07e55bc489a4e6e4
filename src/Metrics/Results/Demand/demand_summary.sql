-- Changes in demand between markets, over all areas. step is the one that reports lead with: HASP-RTD, else FMM-RTD,
-- else HASP-FMM. The areas are counted by the sign of their mean change in that step. The comparisons are the
-- intervals of all steps, and the without_ columns count those that lacked an adder.
-- keys: scope
with leading_step as (
  select
    step,
    count(*) as compared_areas,
    how_many(demand_change_mw > 0) as rising_areas,
    how_many(demand_change_mw < 0) as falling_areas,
    how_many(demand_change_mw >= 1) as risen_areas,
    how_many(demand_change_mw <= -1) as fallen_areas
  from demand_changes
  group by step
  order by step_preference(step)
  limit 1
),
adders as (
  select
    sum(intervals)::bigint as comparisons,
    sum(without_conformance)::bigint as without_conformance,
    sum(without_pump_load)::bigint as without_pump_load,
    sum(without_loss_adjustment)::bigint as without_loss_adjustment
  from demand_changes
)
select
  'all areas' as scope,
  * exclude (risen_areas, fallen_areas),
  least(without_conformance, without_pump_load, without_loss_adjustment) = comparisons as is_load_alone,
  risen_areas,
  fallen_areas
from leading_step, adders
