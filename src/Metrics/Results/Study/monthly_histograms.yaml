columns:
  bin_mw: The centre of the bin.
  width_mw: The width of the bin.
counts:
  intervals: Intervals whose value is in the bin.
