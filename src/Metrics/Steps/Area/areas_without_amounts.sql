-- The areas with more final tests in the period than reported requirements and capabilities.
with reported as (
  select area, count(requirement_mw + available_mw) as tests
  from rse_tests
  where is_final(run) and in_period(interval_start)
  group by area
)
select area
from daily_outcomes
cross join report_period
left join reported using (area)
where trade_date >= first_day
group by area, tests
having sum(intervals) > coalesce(tests, 0)
