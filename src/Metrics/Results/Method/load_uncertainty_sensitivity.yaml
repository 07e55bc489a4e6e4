like: failure_sensitivity
reads:
  forecasts: by nothing
