-- The calibrated method against the market's, over all areas' five-minute intervals in which all three methods have
-- a requirement. Widths within 0.5% of each other count as the same. There is no row if no interval can be compared.
-- keys: scope
-- twin: load alone
with pooled as (
  select
    method,
    sum(observations)::bigint as scored,
    sum(total_up_mw + total_down_mw) as width_mw,
    interval_score(width_mw, sum(total_miss_mw)) as score_mw,
    percent_of(sum(covered), sum(observations)) as coverage_percent
  from uncertainty_tallies
  where is_shared
  group by method
),
by_area as (
  select
    count(*) as compared_areas,
    how_many(ours.interval_score_mw < theirs.interval_score_mw) as better_areas,
    min(ours.coverage_percent) as least_percent,
    max(ours.coverage_percent) as greatest_percent
  from uncertainty_scores as ours
  join uncertainty_scores as theirs using (area)
  where ours.method = 'calibrated' and theirs.method = (select market_method from uncertainty_summary)
)
select
  'all areas' as scope,
  ours.coverage_percent,
  theirs.coverage_percent as market_percent,
  if(abs(ours.width_mw - theirs.width_mw) < 0.005 * theirs.width_mw, 0, sign(ours.width_mw - theirs.width_mw))
    as width_sign,
  percent_of(abs(ours.width_mw - theirs.width_mw), theirs.width_mw) as width_percent,
  sign(ours.score_mw - theirs.score_mw) as score_sign,
  percent_of(abs(ours.score_mw - theirs.score_mw), theirs.score_mw) as score_percent,
  by_area.*,
  ours.scored as observations
from pooled as ours, pooled as theirs, by_area
where ours.method = 'calibrated' and theirs.method = (select market_method from uncertainty_summary)
