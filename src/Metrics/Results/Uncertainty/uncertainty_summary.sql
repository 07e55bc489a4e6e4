-- Coverage of net load errors over all areas' five-minute intervals together, by the method that the market used:
-- mosaic if it was in force on any day of the period. The target is 95%. Coverage falls through the hour if that of
-- the fourth interval is at least a point below that of the first.
-- keys: scope
-- twin: load alone
with pooled as (
  select
    sum(tallies.observations)::bigint as observations,
    percent_of(sum(covered), sum(tallies.observations)) as overall_percent,
    coverage_in(1, interval_of_hour, covered, tallies.observations) as first_percent,
    coverage_in(4, interval_of_hour, covered, tallies.observations) as last_percent,
    last_percent - first_percent as change_points,
    is_falling(change_points) as falls_through_hour
  from uncertainty_tallies as tallies, uncertainty_rules
  where method = market_method
),
by_area as (
  select count(*) as scored_areas, how_many(is_below_target(coverage_percent)) as areas_below_target
  from uncertainty_coverage, uncertainty_rules
  where method = market_method
),
stand_ins as (
  select count(*) as areas_on_advisory, how_many(rse_days > 0) > 0 as is_partly_advisory
  from uncertainty_sources
  semi join uncertainty_coverage using (area)
  where advisory_days > 0
),
sides as (
  select
    count(up_change_mw) as areas_with_both,
    how_many(up_change_mw < 0) as lower_up_areas,
    how_many(down_change_mw < 0) as lower_down_areas
  from uncertainty_method_changes
),
capped as (
  select
    count(distinct area) as with_mosaic,
    ratio(exact_sum(intervals * histogram_capped_percent), sum(intervals)) as histogram_percent,
    ratio(exact_sum(intervals * coalesce(seasonal_capped_percent, 0)), sum(intervals)) as seasonal_percent,
    histogram_percent + seasonal_percent as capped_percent,
    ratio(exact_sum(intervals * floored_percent), sum(intervals)) as floor_percent,
    count(distinct area) filter (intervals_without_seasonal > 0) as without_seasonal
  from uncertainty_thresholds
)
select 'all areas' as scope, * from uncertainty_rules, pooled, by_area, stand_ins, sides, capped
