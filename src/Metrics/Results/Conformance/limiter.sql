-- Both conformance limiters, replayed over every infeasible FMM and RTD interval.
-- The original triggers when infeasibility and conformance share a sign and conformance is larger in size.
-- The enhanced one triggers when capability_mw is below 0 in undersupply, or above 0 in oversupply.
-- keys: area, market, interval_start
select
  area,
  market,
  interval_start,
  infeasibility_mw,
  conformance_mw,
  capability_mw,
  if(infeasibility_mw > 0, conformance_mw > infeasibility_mw, conformance_mw < infeasibility_mw) as original_triggers,
  if(infeasibility_mw > 0, capability_mw < 0, capability_mw > 0) as enhanced_triggers
from infeasible_intervals
join limiter_capability using (area, market, interval_start)
where in_period(interval_start)
