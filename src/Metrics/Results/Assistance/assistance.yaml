reads:
  assistance_intervals: same
  assisted_days: where trade_date between first_day and last_day
columns:
  percent_with_added_imports: The share of the failures' five-minute intervals with added imports. [%]
  average_added_mw: The mean of imports above the lifted limit, zeros included.
  median_added_mw: The median of imports above the lifted limit, zeros included.
  max_added_mw: The most imported above the lifted limit in any five minutes.
  added_mwh: The energy imported above the lifted limit.
  cost_per_added_mwh: The estimated cost over the added energy. [$/MWh]
counts:
  days_opted_in: Trade dates of the period on which the area had opted in.
  failure_intervals: Fifteen-minute intervals with an upward failure on an opted-in day.
  untested_intervals: Intervals of opted-in days that lack a final upward result which the area has elsewhere.
