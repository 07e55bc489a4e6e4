reads:
  uncertainty_coverage: where method <> 'calibrated'
columns:
  histogram_up_mw: The histogram method's mean upward requirement.
  mosaic_up_mw: The mosaic method's mean upward requirement.
  up_change_mw: The mean upward requirement, mosaic minus histogram.
  histogram_down_mw: The histogram method's mean downward requirement.
  mosaic_down_mw: The mosaic method's mean downward requirement.
  down_change_mw: The mean downward requirement, mosaic minus histogram.
  histogram_percent: The histogram method's coverage.
  mosaic_percent: The mosaic method's coverage.
  change_points: Coverage, mosaic minus histogram.
