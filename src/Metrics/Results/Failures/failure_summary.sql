-- The period's failures in the final (T-40) run, over all areas. A rate is that of one area, test and direction.
-- keys: scope
with by_rate as (
  select
    count(distinct area) as area_count,
    count(distinct area) filter (failures > 0) as failing_areas,
    count(change_points) as compared_rates,
    how_many(change_points is not null and (is_partial or year_before_is_partial)) as partial_rates,
    how_many(change_points > 0 and is_a_change(change_points)) as risen_rates,
    how_many(change_points < 0 and is_a_change(change_points)) as fallen_rates
  from failure_changes
),
by_test as (
  select sum(capacity_only + flexibility_only + "both")::bigint as intervals, sum(columns('_only$|^both$'))::bigint
  from failure_concurrence
),
uneven as (
  select area from failure_changes group by area, direction
  having sum(failures) > 0 and (count(*) = 1 or min(intervals) < max(intervals))
)
select 'all areas' as scope, *, exists (from uneven) as is_uneven
from by_rate, by_test,
  (select count(*) as changed_rates, how_many(is_handful) as handful_rates from failure_change_episodes)
