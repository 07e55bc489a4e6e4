-- failures_by_day over all areas.
-- keys: trade_date, test, direction
select
  trade_date, test, direction,
  sum(failures)::bigint as failures,
  percent_of(sum(failures), sum(intervals)) as failure_percent
from failures_by_day
group by all
