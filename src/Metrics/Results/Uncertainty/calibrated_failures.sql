-- Failures of the final flexibility test if it had used the calibrated requirement, which aims at 95% coverage. Both
-- sides are recomputed from rse_inputs, and areas offer the same ramp. The diversity benefit keeps its share of the
-- uncertainty, and the tolerance follows the uncertainty.
-- keys: area, direction
-- works without: failed_intervals
select
  area,
  direction,
  count(failed_after) as tests,
  how_many(failed_after is null) as uncompared,
  how_many(failed_after is not null and is_on_advisory) as on_advisory,
  how_many(failed_after is not null and flexibility_failed) as counted_failures,
  how_many(failed_after is not null and failed_before) as failures_before,
  how_many(failed_after) as failures_after,
  how_many(failed_after and not failed_before) as added,
  how_many(failed_before and not failed_after) as removed,
  how_many(failed_after and not failed_before and failed_intervals.area is null) as newly_limited,
  how_many(failed_at_same_benefit) as failures_at_same_benefit
from calibrated_outcomes
left join failed_intervals using (area, interval_start, direction)
group by all
