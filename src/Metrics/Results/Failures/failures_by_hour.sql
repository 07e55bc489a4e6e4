-- Failures in the final (T-40) run by Pacific hour ending. The repeated autumn hour joins its twin.
-- The average shortfall is over failures with a known shortfall, which sized_failures counts.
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
