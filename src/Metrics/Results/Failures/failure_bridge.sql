-- From the failures of the final (T-40) tests in the period as they were reported, to those that the report counts.
-- keys: area, test, direction
with counted as (
  select area, test, direction, sum(failures)::bigint as counted
  from daily_outcomes, report_period where trade_date >= first_day group by all
),
left_out as (
  select area, test, direction, count(*) as excluded
  from excluded_failures, method_settings where invalid_failures = 'pass' group by all
)
select area, test, direction, counted + coalesce(excluded, 0) as reported, coalesce(excluded, 0) as excluded, counted
from counted
left join left_out using (area, test, direction)
