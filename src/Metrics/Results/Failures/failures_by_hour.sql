-- Failures in the final (T-40) run by hour of the day. The repeated autumn hour counts as hour ending 2.
-- keys: area, hour_ending, test, direction
select
  area,
  clock_hour + 1 as hour_ending,
  test,
  direction,
  count(*) as intervals,
  how_many(failed) as failures,
  count(shortfall_mw) as sized_failures,
  avg(shortfall_mw) as average_shortfall_mw
from test_outcomes
join calendar using (interval_start)
where is_final(run) and in_period(interval_start)
group by area, clock_hour, test, direction
