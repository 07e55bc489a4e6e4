columns:
  day_part: Whether the hour is in the morning, afternoon, evening or night.
  average_effect_mw: The mean that conformance added to the margin.
