reads:
  market_demand: where conformance_mw is not null
columns:
  positive_percent: The share of intervals with upward conformance.
  positive_average_mw: The mean of upward conformance, where there was any.
  positive_load_percent: Upward conformance as a share of the load forecast, in the intervals that had any.
  negative_percent: The share of intervals with downward conformance.
  negative_average_mw: The mean of downward conformance, where there was any.
  negative_load_percent: The size of downward conformance as a share of the load forecast, in the intervals that had
    any.
  average_mw: The mean conformance, zeros included.
  median_mw: The median conformance, zeros included.
counts:
  intervals: Intervals with a known conformance.
