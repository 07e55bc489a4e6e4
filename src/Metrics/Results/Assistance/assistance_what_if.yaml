reads:
  unassisted_five_minutes: same
  assistance_optins: by area
  daily_outcomes: where direction = 'up' and trade_date >= first_day
  others: none
columns:
  shortage_mwh: The energy by which the five-minute market was short while imports were limited.
  surcharge_low: The estimated surcharge at the transfers that happened. [$]
  surcharge_high: The estimated surcharge on the whole shortfall whenever imports were limited. [$]
counts:
  failure_intervals: Fifteen-minute intervals with an upward failure on a day without an opt-in.
  limited_intervals: Five-minute intervals of upward failures without an opt-in in which imports were at their limit.
