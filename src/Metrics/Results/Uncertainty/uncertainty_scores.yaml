columns:
  average_width_mw: The mean of the upward plus the downward requirement.
  average_miss_mw: The mean distance of an error beyond the requirement, zeros included.
  interval_score_mw: The mean width plus 40 times the mean miss. Lower is better.
counts:
  observations: Five-minute intervals with an RTD forecast and a requirement by all three methods.
