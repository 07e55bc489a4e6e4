columns:
  shortfall_mw: How far the area was said to fall short.
  reason: The reason of each exclusion that covers it. Empty if none gives one.
