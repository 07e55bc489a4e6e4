-- The hours of balancing_test, and those that failed with schedules below load and above it.
-- keys: area
select
  coalesce(area, 'all') as area,
  count(*) as hours,
  how_many(failed) as failed_hours,
  percent_of(failed_hours, hours) as failure_percent,
  how_many(failed and imbalance_mw < 0) as under_hours,
  how_many(failed and imbalance_mw > 0) as over_hours,
  count(distinct area) as area_count
from balancing_test
group by rollup (area)
having hours > 0
