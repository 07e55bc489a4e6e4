-- failures_by_hour over all areas.
-- keys: hour_ending, test, direction
select
  hour_ending, test, direction,
  sum(failures)::bigint as failures,
  ratio(sum(sized_failures * exact(average_shortfall_mw)::decimal(38, 6)), sum(sized_failures)) as average_shortfall_mw
from failures_by_hour
group by all
