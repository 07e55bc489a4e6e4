-- How often areas failed any final (T-40) test in each month of the trend, over the areas that are complete in it.
-- keys: month
select
  span as month,
  count(*) as area_count,
  sum(tested_intervals)::bigint as tested_intervals,
  sum(failure_intervals)::bigint as failure_intervals,
  percent_of(sum(failure_intervals), sum(tested_intervals)) as failure_percent,
  bool_or(in_period(day_start(first_day))) as is_in_period
from area_failure_spans
where is_complete and span = strftime(first_day, '%Y-%m')
group by span
