-- Intervals with a failure in the final (T-40) run, by which of the two tests failed.
-- keys: area, direction
select
  area,
  direction,
  how_many(capacity_failed and not flexibility_failed) as capacity_only,
  how_many(flexibility_failed and not capacity_failed) as flexibility_only,
  how_many(capacity_failed and flexibility_failed) as "both"
from tested_areas
left join (from failed_intervals where in_period(interval_start)) using (area, direction)
group by all
