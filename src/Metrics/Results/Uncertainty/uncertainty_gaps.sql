-- The period's fifteen-minute intervals that have no requirement, and why: no forecast of load, solar and wind to
-- apply it to, or too few earlier days with data.
-- keys: area, method
-- twin: load alone
with counted as (
  select area, method, count(*) as with_requirement
  from uncertainty_requirements
  group by area, method
)
select
  area,
  method,
  date_diff('minute', start_at, end_at) // 15 as expected_intervals,
  coalesce(with_requirement, 0) as intervals,
  expected_intervals - rse_intervals - advisory_intervals as without_forecast,
  rse_intervals + advisory_intervals - intervals as without_history
from uncertainty_sources
cross join report_period
cross join (values ('histogram'), ('mosaic'), ('calibrated')) as each_method (method)
left join counted using (area, method)
