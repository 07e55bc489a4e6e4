-- The mean effect of conformance on each margin, by Pacific hour ending. The repeated autumn hour is hour ending 2.
-- keys: area, direction, test, hour_ending
select
  area, direction, test, clock_hour + 1 as hour_ending, count(*) as intervals, avg(effect_mw) as average_effect_mw,
  part_of_day(clock_hour) as day_part
from conformance_tests
join calendar using (interval_start)
group by area, direction, test, clock_hour
