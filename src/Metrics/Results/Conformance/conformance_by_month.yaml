columns:
  adjusted_percent: The share of intervals with conformance either way.
  average_mw: The mean conformance, zeros included.
  average_absolute_mw: The mean size of conformance, zeros included.
  is_partial: Whether conformance is known for less than 99% of the month's intervals.
counts:
  intervals: Intervals with a known conformance.
