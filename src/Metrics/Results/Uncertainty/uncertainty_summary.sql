-- Coverage of net load errors over all areas' five-minute intervals together, by the method that the market used:
-- mosaic if it was in force on any day of the period. The target is 95%. Coverage falls through the hour if that of
-- the fourth interval is at least a point below that of the first.
-- keys: scope
-- twin: load alone
with pooled as (
  select
    percent_of(sum(covered), sum(observations)) as overall_percent,
    coverage_in(1, interval_of_hour, covered, observations) as first_percent,
    coverage_in(4, interval_of_hour, covered, observations) as last_percent,
    last_percent - first_percent as change_points,
    change_points is not null as has_both_ends,
    is_falling(change_points) as falls_through_hour
  from uncertainty_tallies, uncertainty_rules
  where method = market_method
),
by_area as (
  select count(*) as scored_areas, how_many(is_below_target(coverage_percent)) as areas_below_target
  from uncertainty_coverage, uncertainty_rules
  where method = market_method
),
widths as (
  select count(*) as compared_areas, how_many(mosaic.average_width_mw < histogram.average_width_mw) as narrower_areas
  from uncertainty_scores as mosaic
  join uncertainty_scores as histogram using (area)
  where mosaic.method = 'mosaic' and histogram.method = 'histogram'
),
stand_ins as (
  select count(*) as areas_on_advisory, how_many(rse_days > 0) > 0 as is_partly_advisory
  from uncertainty_sources
  semi join uncertainty_coverage using (area)
  where advisory_days > 0
),
gaps as (
  select count(distinct area) as areas_with_gaps from uncertainty_gaps where intervals < expected_intervals
),
extent as (
  select sum(observations)::bigint as observations from uncertainty_coverage, uncertainty_rules
  where method = market_method
),
sides as (
  select
    count(up_change_mw) as areas_with_both,
    how_many(up_change_mw < 0) as lower_up_areas,
    how_many(down_change_mw < 0) as lower_down_areas
  from uncertainty_method_changes
)
select 'all areas' as scope, * from uncertainty_rules, pooled, by_area, widths, stand_ins, gaps, extent, sides
