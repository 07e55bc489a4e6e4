reads:
  markets: where market in ('FMM', 'RTD') and in_period(interval_start)
columns:
  bought_back_mwh: The energy that FMM imported and RTD did not.
  cost: That energy times the FMM price less the RTD price. Negative is a gain.
  cost_per_mwh: The cost over the energy that has both prices.
  median_spread_per_mwh: The median of the FMM price less the RTD price in the priced intervals.
counts:
  intervals: Five-minute intervals with a transfer in both markets.
  bought_back_intervals: Those in which FMM imported and RTD imported less.
  priced_intervals: Those of them that have both prices.
