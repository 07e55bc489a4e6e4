reads:
  conformed_intervals: where days = 'all' and this.direction = if(conformance_mw > 0, 'up', 'down')
columns:
  direction: Whether conformance was upward or downward.
  split_mw: The median size of the conformance.
  smaller_percent: The summed change of transfer as a share of the summed conformance, for conformance up to its
    median size.
  larger_percent: The summed change of transfer as a share of the summed conformance, for conformance above its
    median size.
counts:
  smaller_intervals: Intervals with conformance up to its median size.
  larger_intervals: Intervals with conformance above its median size.
