columns:
  average_excess_mw: The mean of net imports less unloaded capacity, where that is positive.
  median_excess_mw: The median of the same.
counts:
  passes: Intervals with a known net import that passed the recomputed upward capacity test.
  exceeding: Those in which net imports exceeded the unloaded capacity.
