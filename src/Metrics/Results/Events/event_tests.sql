-- The terms of the focus area's final upward tests on event days and sample days.
-- keys: area, interval_start
select
  area,
  interval_start,
  trade_date,
  any_value(imbalance_mw) as imbalance_mw,
  any_value(without_uncertainty_mw) as without_uncertainty_mw,
  any_value(without_uncertainty_mw + uncertainty_mw - diversity_mw) as with_uncertainty_mw,
  any_value(requirement_mw) filter (test = 'capacity') as capacity_requirement_mw,
  any_value(bid_range_mw) as bid_range_mw,
  any_value(load_change_mw) as load_change_mw,
  any_value(uncertainty_mw) as uncertainty_mw,
  any_value(diversity_mw) as diversity_mw,
  any_value(credit_mw) as credit_mw,
  any_value(discount_mw) as discount_mw,
  any_value(if(flexibility_undersupply, undersupply_mw, 0)) as undersupply_mw,
  any_value(requirement_mw) filter (test = 'flexibility') as flexibility_requirement_mw,
  any_value(ramp_mw) as ramp_mw,
  any_value(diversity_mw + credit_mw - discount_mw) as forfeited_mw
from recomputed_tests
join shown_intervals using (area, interval_start)
where is_final(run) and direction = 'up' and in_period(interval_start)
group by area, interval_start, trade_date
