columns:
  histogram_percent: The share of mosaic requirements that the histogram threshold set.
  seasonal_percent: The share of mosaic requirements that the seasonal threshold set.
  capped_percent: The share of mosaic requirements that either threshold set.
  floor_percent: The share of mosaic requirements that the floor set.
counts:
  with_mosaic: Areas with a mosaic requirement.
  without_seasonal: Areas with an interval that has no seasonal threshold.
