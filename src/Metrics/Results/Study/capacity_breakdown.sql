-- What the capacity of the focus area's generators was made of, by fuel, on sample days: base schedules, the bid range
-- above them (within ramping reach or not), upward reserves, and the rest of their maximum after derates.
-- Their ramp capability is no part of that sum: it runs from FMM's schedules before the hour.
-- keys: area, interval_start, fuel
-- needs: resource_states(schedule_mw)
select
  area,
  interval_start,
  coalesce(lower(fuel), 'other') as fuel,
  whole_sum(capability.base_schedule_mw) as base_schedule_mw,
  whole_sum(bid_range_up_mw - out_of_reach_mw) as reachable_mw,
  whole_sum(out_of_reach_mw) as out_of_reach_mw,
  sum(coalesce(reserve_up_mw, 0)) as reserve_mw,
  whole_sum(larger(0, max_mw - coalesce(reserve_up_mw, 0) - capability.base_schedule_mw - bid_range_up_mw))
    as not_offered_mw,
  whole_sum(ramp_up_mw) as ramp_mw
from resource_capability as capability
join shown_intervals using (area, interval_start)
left join resource_states using (resource, interval_start)
where kind = 'generator' and trade_date in (select trade_date from sample_days)
group by area, interval_start, coalesce(lower(fuel), 'other')
