columns:
  importing_percent: The share of intervals with a net import.
  average_mw: The mean net transfer into the area, base transfers included.
  is_partial: Whether the transfer is known for less than 99% of the month's intervals.
counts:
  intervals: Intervals with a known transfer.
