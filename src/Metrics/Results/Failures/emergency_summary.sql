-- The emergency_alerts, the tested intervals in them, and those that passed the final upward tests. An interval in two
-- alerts counts once. An alert with no known end is open, and none of its intervals is counted.
-- keys: area
with counted as (
  select area, count(distinct interval_start) as tested, count(distinct interval_start) filter (not failed) as passed
  from alert_outcomes
  group by area
),
listed as (
  select area, count(*) as given, how_many(alert_end is null) as unended from emergency_alerts group by area
)
select
  coalesce(area, 'all') as area,
  coalesce(sum(given), 0)::bigint as alerts,
  coalesce(sum(tested), 0)::bigint as tested_intervals,
  coalesce(sum(passed), 0)::bigint as passed_intervals,
  coalesce(sum(unended), 0)::bigint as open_alerts,
  count(*) as area_count
from listed
left join counted using (area)
group by rollup (area)
