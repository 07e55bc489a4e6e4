columns:
  stdev_below_mw: The mean minus one standard deviation.
  stdev_above_mw: The mean plus one standard deviation.
