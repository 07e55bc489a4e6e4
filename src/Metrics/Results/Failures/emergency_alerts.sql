-- The energy emergency alerts that overlap the period. The counts are empty for an alert with no known end.
-- keys: area, alert_start
with counted as (
  select area, alert_start, count(*) as tested, how_many(failed) as failures from alert_outcomes group by all
)
select
  area,
  alert_start,
  alert_end,
  level,
  case when alert_end is not null then coalesce(tested, 0) end as tested_intervals,
  case when alert_end is not null then coalesce(failures, 0) end as failure_intervals
from (select area, start as alert_start, "end" as alert_end, level from emergencies)
left join counted using (area, alert_start)
cross join report_period
where alert_start < end_at and coalesce(alert_end > start_at, alert_start >= start_at)
