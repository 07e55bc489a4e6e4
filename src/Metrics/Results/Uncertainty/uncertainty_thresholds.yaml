reads:
  uncertainty_directions: where mosaic_mw is not null
columns:
  histogram_capped_percent: The share of mosaic requirements that the histogram threshold set.
  seasonal_capped_percent: The share of mosaic requirements that the seasonal threshold set.
  floored_percent: The share of mosaic requirements that the floor set.
counts:
  intervals: Intervals with a mosaic requirement.
  intervals_without_seasonal: Intervals with a mosaic requirement but no seasonal threshold.
