-- How often a threshold or the floor set the mosaic requirement, as shares of the intervals that have one.
-- An interval counts once, for what set its final value. Where the two thresholds are equal, the histogram one did.
-- Without data in the 90 days before the quarter there is no seasonal threshold, and only the other applies.
-- keys: area, direction
-- twin: load alone
with causes as (
  select
    area,
    direction,
    seasonal_threshold_mw,
    case
      when mosaic_mw > least(regression_mw, histogram_threshold_mw, seasonal_threshold_mw) then 'floor'
      when mosaic_mw = regression_mw then 'regression'
      when mosaic_mw = histogram_threshold_mw then 'histogram'
      else 'seasonal'
    end as set_by
  from uncertainty_directions
  where mosaic_mw is not null
)
select
  area,
  direction,
  count(*) as intervals,
  percent_of(how_many(set_by = 'histogram'), count(*)) as histogram_capped_percent,
  case when count(seasonal_threshold_mw) > 0 then percent_of(how_many(set_by = 'seasonal'), count(*)) end
    as seasonal_capped_percent,
  percent_of(how_many(set_by = 'floor'), count(*)) as floored_percent,
  how_many(seasonal_threshold_mw is null) as intervals_without_seasonal
from causes
group by area, direction
