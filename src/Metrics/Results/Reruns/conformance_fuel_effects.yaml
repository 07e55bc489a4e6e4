columns:
  direction: Whether conformance was upward or downward.
  summed_change_mw: The generation that conformance induced, summed over the intervals.
