reads:
  uncertainty_directions: where this.hour_of_day = hour_ending - 1 + (interval_of_hour - 1) * 0.25
columns:
  hour_of_day: The interval's start after Pacific midnight. [hours]
  histogram_average_mw: The mean histogram requirement.
  histogram_min_mw: The least histogram requirement.
  histogram_max_mw: The greatest histogram requirement.
  mosaic_average_mw: The mean mosaic requirement.
  mosaic_min_mw: The least mosaic requirement.
  mosaic_max_mw: The greatest mosaic requirement.
  histogram_threshold_average_mw: The mean histogram threshold, which caps mosaic.
  seasonal_threshold_average_mw: The mean seasonal threshold, which caps mosaic.
