-- emergency_summary over all areas. open_alerts have no known end, so none of their intervals is counted.
-- keys: scope
select
  'all areas' as scope,
  count(*) as area_count,
  coalesce(sum(alerts), 0)::bigint as alerts,
  (select how_many(alert_end is null) from emergency_alerts) as open_alerts,
  coalesce(sum(tested_intervals), 0)::bigint as tested_intervals,
  coalesce(sum(passed_intervals), 0)::bigint as passed_intervals,
  percent_of(sum(passed_intervals), sum(tested_intervals)) as passed_percent,
  (select how_many(tested_intervals > 0 and failure_intervals = 0) from emergency_alerts) as passed_alerts
from emergency_summary
