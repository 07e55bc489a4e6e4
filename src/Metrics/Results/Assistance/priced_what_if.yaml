reads:
  unassisted_five_minutes: same
columns:
  surcharge_low: The estimated surcharge at the transfers that happened. [$]
  surcharge_high: The estimated surcharge on the whole shortfall whenever imports were limited. [$]
  lacks_credit: Whether a credit that is not given could lower the surcharge.
  assumes_cap: Whether some of it is at the default bid cap, since none is given.
  passes_cap: Whether a price passed that default, so that the cap may have been higher.
counts:
  priced_intervals: Fifteen-minute intervals with an upward failure, on days without an opt-in, that can be priced.
