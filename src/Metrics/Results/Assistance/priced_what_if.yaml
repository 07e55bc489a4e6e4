reads:
  unassisted_five_minutes: same
columns:
  surcharge_low: The estimated surcharge at the transfers that happened. [$]
  surcharge_high: The estimated surcharge had the whole shortfall flowed while imports were limited. [$]
counts:
  priced_intervals: Fifteen-minute intervals with an upward failure, on days without an opt-in, that can be priced.
