reads:
  uncertainty_coverage: same
columns:
  has_day_types: Whether samples were of weekdays or weekends on some day of the period.
  market_method: The method that the market used.
  overall_percent: The share of all areas' five-minute net load errors that the market's method covered.
  first_percent: The market's coverage in the first interval of the hour.
  last_percent: The market's coverage in the fourth interval of the hour.
  change_points: Coverage in the fourth interval minus that in the first.
  falls_through_hour: Whether coverage falls by a point or more.
  is_partly_advisory: Whether an area that falls back on the ADVISORY forecast has RSE days too.
  histogram_percent: The share of mosaic requirements that the histogram threshold set.
  seasonal_percent: The share of mosaic requirements that the seasonal threshold set.
  capped_percent: The share of mosaic requirements that either threshold set.
  floor_percent: The share of mosaic requirements that the floor set.
counts:
  with_mosaic: Areas with a mosaic requirement.
  without_seasonal: Areas with an interval that has no seasonal threshold.
  scored_areas: Areas with a coverage by the market's method.
  areas_below_target: Areas whose coverage is below 95%.
  areas_on_advisory: Areas that fall back on the ADVISORY forecast on some day.
  observations: Five-minute intervals with an RTD forecast and a requirement by the market's method.
  areas_with_both: Areas with an average requirement by both mosaic and histogram.
  lower_up_areas: Areas in which the mean upward requirement is lower by mosaic than by histogram.
  lower_down_areas: Areas in which the mean downward requirement is lower by mosaic than by histogram.
