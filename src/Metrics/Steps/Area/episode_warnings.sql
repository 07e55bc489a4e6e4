-- Whether the run at T-55 failed either test in the direction of each failed interval of the period. That is unknown
-- if it failed neither, and has no result of a test that the final run failed.
with failures as (from episode_intervals where span = 'period'),
advisory as (
  select area, interval_start, direction, bool_or(failed) as failed, list(test) as tests
  from test_outcomes
  semi join failures using (area, interval_start, direction)
  where run = 'T-55' and in_period(interval_start)
  group by all
)
select
  area,
  interval_start,
  direction,
  case
    when failed then true
    when ('capacity' in tests or not capacity_failed) and ('flexibility' in tests or not flexibility_failed) then false
  end as was_warned
from failures
left join advisory using (area, interval_start, direction)
