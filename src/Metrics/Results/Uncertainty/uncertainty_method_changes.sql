-- The mosaic method's average requirements and coverage beside the histogram's. A change is mosaic minus histogram.
-- keys: area
-- twin: load alone
select
  area,
  histogram.average_up_mw as histogram_up_mw,
  mosaic.average_up_mw as mosaic_up_mw,
  mosaic_up_mw - histogram_up_mw as up_change_mw,
  histogram.average_down_mw as histogram_down_mw,
  mosaic.average_down_mw as mosaic_down_mw,
  mosaic_down_mw - histogram_down_mw as down_change_mw,
  histogram.coverage_percent as histogram_percent,
  mosaic.coverage_percent as mosaic_percent,
  mosaic_percent - histogram_percent as change_points
from (from uncertainty_coverage where method = 'histogram') as histogram
full join (from uncertainty_coverage where method = 'mosaic') as mosaic using (area)
