-- uncertainty_bands with a row for each direction.
-- stored: no
-- twin: load alone
from uncertainty_bands
unpivot include nulls (
  (histogram_mw, mosaic_mw, regression_mw, histogram_threshold_mw, seasonal_threshold_mw)
  for direction in (
    (histogram_up_mw, mosaic_up_mw, regression_up_mw, histogram_threshold_up_mw, seasonal_threshold_up_mw) as up,
    (histogram_down_mw, mosaic_down_mw, regression_down_mw, histogram_threshold_down_mw, seasonal_threshold_down_mw)
      as down))
