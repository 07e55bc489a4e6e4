-- Intervals in which an area failed either final (T-40) test.
-- When both failed, both_tests_shortfall picks the shortfall, which is unknown if either is.
-- A test that failed with room to spare leaves the shortfall to the other.
select
  area,
  interval_start,
  direction,
  bool_or(test = 'capacity') as capacity_failed,
  bool_or(test = 'flexibility') as flexibility_failed,
  case when count(shortfall_mw) = how_many(had_room is not true) then
    if(any_value(both_tests_shortfall) = 'larger', max(shortfall_mw), min(shortfall_mw)) end as shortfall_mw
from final_failures, method_settings
group by area, interval_start, direction
