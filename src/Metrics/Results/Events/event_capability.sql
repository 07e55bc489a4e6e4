-- The focus area's upward bid range and ramp capability on event days and sample days, by kind of resource and fuel.
-- out_of_reach_mw is the part of the bid range that ramp rates and start times put beyond the interval.
-- keys: area, interval_start, kind, fuel
-- needs: resource_states(schedule_mw)
select
  area,
  interval_start,
  kind,
  if(kind = 'generator', coalesce(lower(fuel), 'other'), kind) as fuel,
  trade_date,
  whole_sum(bid_range_up_mw) as bid_range_mw,
  whole_sum(out_of_reach_mw) as out_of_reach_mw,
  whole_sum(ramp_up_mw) as ramp_mw
from resource_capability
join shown_intervals using (area, interval_start)
group by all
