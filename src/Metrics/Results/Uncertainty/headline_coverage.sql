-- The coverage of net load errors that reports lead with: that of the requirement which the tests used, unless it rests
-- on fewer than half as many intervals as the recomputation by the market's method. With neither there is no row.
-- keys: scope
-- needs: used_uncertainty_summary or uncertainty_summary
-- optional: yes
with candidates as (
  select 'used' as requirement, * from used_uncertainty_summary
  union all by name
  select market_method as requirement, * from uncertainty_summary where observations > 0
)
select
  scope, requirement, observations, overall_percent, first_percent, last_percent, change_points, falls_through_hour,
  scored_areas, areas_below_target, areas_on_advisory, after_diversity_percent
from candidates
order by observations * if(requirement = 'used', 2, 1) desc, requirement = 'used' desc
limit 1
