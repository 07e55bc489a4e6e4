-- balancing_summary over all areas. There is no row if no hour could be tested.
-- keys: scope
select
  'all areas' as scope,
  count(*) as area_count,
  sum(hours)::bigint as hours,
  sum(failed_hours)::bigint as failed_hours,
  percent_of(sum(failed_hours), sum(hours)) as failure_percent,
  sum(under_hours)::bigint as under_hours,
  sum(over_hours)::bigint as over_hours
from balancing_summary
having count(*) > 0
