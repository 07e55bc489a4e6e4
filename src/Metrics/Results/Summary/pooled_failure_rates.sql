-- Each month's failures in the final (T-40) run, over the areas whose results cover 99% of that month or more.
-- keys: month, test, direction
select
  month,
  test,
  direction,
  count(*) as area_count,
  sum(intervals)::bigint as intervals,
  sum(failures)::bigint as failures,
  percent_of(sum(failures), sum(intervals)) as failure_percent
from failure_rates
where not covers_too_little(intervals, (month || '-01')::date, last_day((month || '-01')::date))
group by all
