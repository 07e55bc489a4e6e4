-- used_uncertainty_coverage over all areas' five-minute intervals together. The target is 95%. Coverage falls through
-- the hour if that of the fourth interval is at least a point below that of the first. With no data there is no row.
-- keys: scope
select
  'all areas' as scope,
  sum(tallies.observations)::bigint as observations,
  percent_of(sum(covered), sum(tallies.observations)) as overall_percent,
  coverage_in(1, interval_of_hour, covered, tallies.observations) as first_percent,
  coverage_in(4, interval_of_hour, covered, tallies.observations) as last_percent,
  last_percent - first_percent as change_points,
  is_falling(change_points) as falls_through_hour,
  count(distinct area) as scored_areas,
  (select how_many(is_below_target(coverage_percent)) from used_uncertainty_coverage) as areas_below_target,
  count(distinct area) filter (on_advisory > 0) as areas_on_advisory,
  percent_of(whole_sum(covered_after_diversity), sum(tallies.observations)) as after_diversity_percent
from used_uncertainty_tallies as tallies
having count(*) > 0
