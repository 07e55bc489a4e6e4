-- conformance_by_fuel summed over the solved intervals with upward conformance, and over those with downward.
-- keys: area, market, direction, fuel
select
  area, market, if(conformance_mw > 0, 'up', 'down') as direction, fuel,
  sum(by_fuel.generation_change_mw) as summed_change_mw
from conformance_by_fuel as by_fuel
join conformance_counterfactual using (area, market, interval_start)
where conformance_mw <> 0
group by all
