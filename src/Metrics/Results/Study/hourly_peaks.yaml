columns:
  hour_ending: The Pacific hour of the day whose mean is furthest from zero. [hour]
  peak_mw: The mean in the hour of the day in which it is furthest from zero.
counts:
  other_hours: Other hours of the day whose mean is as far from zero.
