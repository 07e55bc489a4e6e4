-- Each resource's bid range and ramp capability.
-- Bid range runs from the base schedule to the economic limit, whatever the ramp rate or start time.
-- Ramp capability runs from the schedule 7.5 minutes before the hour. It is limited by ramp rate, start time and
-- the economic limit; a fixed resource contributes its change of schedule, which may be negative.
-- stored: no
with room as (
  select
    r.*,
    case when is_fixed then 0 else larger(0, economic_max_mw - base_schedule_mw) end as room_above_mw,
    case when is_fixed then 0 else larger(0, base_schedule_mw - economic_min_mw) end as room_below_mw,
    ramp_up_from(r, r.start_mw) as ramp_up_mw,
    ramp_down_from(r, r.start_mw) as ramp_down_mw
  from resource_ranges as r
)
select
  resource,
  area,
  interval_start,
  kind,
  fuel,
  base_schedule_mw,
  exact(case when kind = 'export' then room_below_mw when kind is not null then room_above_mw end) as bid_range_up_mw,
  exact(case when kind = 'export' then room_above_mw when kind is not null then room_below_mw end) as bid_range_down_mw,
  exact(ramp_up_mw) as ramp_up_mw,
  exact(ramp_down_mw) as ramp_down_mw,
  -- Bid range above the highest level that the resource can reach in time.
  exact(case when kind = 'generator'
    then smaller(room_above_mw, larger(0, economic_max_mw - start_mw - ramp_up_mw)) else 0 end) as out_of_reach_mw
from room
