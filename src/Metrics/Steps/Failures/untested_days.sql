-- How many intervals of a trade date lack a final result that the area has elsewhere: of any test, and of an upward
-- one.
with partly as (from short_test_days where missing_intervals < day_intervals),
missing as (
  select area, trade_date, direction, interval_start
  from partly
  join calendar using (trade_date)
  anti join (from test_outcomes semi join partly using (area, test, direction) where is_final(run)) as tested
    using (area, interval_start, test, direction)
  where minute(interval_start) % 15 = 0
),
counted as (
  select area, trade_date, count(distinct interval_start) as untested,
    count(distinct interval_start) filter (direction = 'up') as upward
  from missing group by all
  union all
  select area, trade_date, day_intervals, if(direction = 'up', day_intervals, 0)
  from short_test_days where missing_intervals = day_intervals
)
select area, trade_date, max(untested) as untested_intervals, max(upward) as untested_upward_intervals
from counted
group by all
