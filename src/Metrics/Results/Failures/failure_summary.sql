-- The period's failures in the final (T-40) run, over all areas. An area fails frequently if some test failed in 1% of
-- its tested intervals or more. A rate is that of one area, test and direction. The results are uneven if an area that
-- failed has intervals with a result for one test only.
-- keys: scope
with by_area as (
  select
    count(distinct area) as area_count,
    count(distinct area) filter (failures > 0) as failing_areas,
    count(distinct area) filter (failure_percent >= 1) as frequent_areas,
    count(change_points) as compared_rates,
    how_many(change_points > 0) as higher_rates,
    how_many(change_points < 0) as lower_rates,
    how_many(change_points is not null and (is_partial or year_before_is_partial)) as partial_rates,
    how_many(change_points > 0 and is_a_change(change_points)) as risen_rates,
    how_many(change_points < 0 and is_a_change(change_points)) as fallen_rates
  from failure_changes
),
by_test as (
  select
    sum(capacity_only + flexibility_only + "both")::bigint as intervals,
    sum(capacity_only)::bigint as capacity_only,
    sum(flexibility_only)::bigint as flexibility_only,
    sum("both")::bigint as "both"
  from failure_concurrence
),
uneven as (
  select area from failure_changes group by area, direction
  having sum(failures) > 0 and (count(*) = 1 or min(intervals) < max(intervals))
)
select
  'all areas' as scope, * exclude (risen_rates, fallen_rates), exists (from uneven) as is_uneven,
  risen_rates, fallen_rates
from by_area, by_test
