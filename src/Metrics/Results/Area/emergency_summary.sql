-- Each area's emergency_alerts, the tested intervals in them, and those in which it passed the final upward tests.
-- An interval in two alerts counts once.
-- keys: area
with counted as (
  select area, count(distinct interval_start) as tested, count(distinct interval_start) filter (not failed) as passed
  from alert_intervals
  group by area
)
select area, alerts, coalesce(tested, 0) as tested_intervals, coalesce(passed, 0) as passed_intervals
from (select area, count(*) as alerts from emergency_alerts group by area)
left join counted using (area)
