columns:
  average_raise_mw: The mean of the most that conformance can have added, over the limits that it can have raised.
  median_raise_mw: The median of the most that conformance can have added, over the limits that it can have raised.
  max_raise_mw: The most that conformance can have added to any import limit.
counts:
  limits: Imposed import limits, worked out from transfers, for which the bound is known.
  raised_limits: Imposed import limits that conformance can have raised.
