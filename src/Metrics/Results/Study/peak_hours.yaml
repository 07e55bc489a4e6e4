reads:
  study_values: by area, quantity, market
columns:
  peak_mw: The mean in that hour of the day.
