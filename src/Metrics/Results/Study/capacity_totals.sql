-- capacity_breakdown over all fuels, in the interval that the study draws.
-- keys: area, interval_start
select
  area,
  interval_start,
  whole_sum(base_schedule_mw) as base_schedule_mw,
  whole_sum(reachable_mw + out_of_reach_mw) as bid_range_mw,
  whole_sum(out_of_reach_mw) as out_of_reach_mw,
  whole_sum(ramp_mw) as ramp_mw
from capacity_breakdown
semi join breakdown_interval using (interval_start)
group by all
