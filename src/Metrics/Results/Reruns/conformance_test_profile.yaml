columns:
  average_effect_mw: The mean that conformance added to the margin.
