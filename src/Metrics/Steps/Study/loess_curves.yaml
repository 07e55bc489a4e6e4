like: transfer_points
reads:
  transfer_points: by market, measure, days, hour_ending
  # A case that gives no point changes where the curve is drawn.
  conformance_runs_cases: by market where this.hour_ending in (0, hour_ending)
