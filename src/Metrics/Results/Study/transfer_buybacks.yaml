reads:
  markets: where market in ('FMM', 'RTD') and in_period(interval_start)
columns:
  bought_back_mwh: The energy that FMM imported and RTD did not.
  cost: The energy that FMM imported and RTD did not, times the FMM price minus the RTD price. Negative is a gain.
  cost_per_mwh: The cost over the energy that has both prices.
  median_spread_per_mwh: The median of the FMM price minus the RTD price in the priced intervals.
  near_cap_cost: The part of the cost that came from the intervals near the cap.
  rests_on_cap: Whether that share is a quarter or more.
counts:
  intervals: Five-minute intervals with a transfer in both markets.
  bought_back_intervals: Five-minute intervals in which FMM imported and RTD imported less.
  priced_intervals: Five-minute intervals in which FMM imported, RTD imported less, and both prices are known.
  near_cap_intervals: Priced intervals with FMM's price, or for a gain RTD's, at 99% of the bid cap or more.
