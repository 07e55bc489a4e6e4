columns:
  average_raise_mw: The mean of the most that conformance can have added, over the limits that it can have raised.
  median_raise_mw: The median over the same intervals.
  max_raise_mw: The maximum over the same intervals.
counts:
  limits: Imposed import limits, worked out from transfers, for which the bound is known.
  raised_limits: Those that conformance can have raised.
