-- The period's failures in the final (T-40) run, over all areas that have a result of that test.
-- keys: test, direction
with gaps as (
  select test, direction, sum(missing_intervals)::bigint as missing
  from short_test_days, report_period where trade_date >= first_day group by all
)
select
  test, direction, count(*) as area_count, sum(failures)::bigint as failures,
  coalesce(any_value(missing), 0) as missing_results
from failure_changes
left join gaps using (test, direction)
group by all
