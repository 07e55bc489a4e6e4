-- uncertainty_thresholds over all areas and both directions together.
-- keys: scope
-- twin: load alone
select
  'all areas' as scope,
  count(distinct area) as with_mosaic,
  ratio(exact_sum(intervals * histogram_capped_percent), sum(intervals)) as histogram_percent,
  ratio(exact_sum(intervals * coalesce(seasonal_capped_percent, 0)), sum(intervals)) as seasonal_percent,
  histogram_percent + seasonal_percent as capped_percent,
  ratio(exact_sum(intervals * floored_percent), sum(intervals)) as floor_percent,
  count(distinct area) filter (intervals_without_seasonal > 0) as without_seasonal
from uncertainty_thresholds
