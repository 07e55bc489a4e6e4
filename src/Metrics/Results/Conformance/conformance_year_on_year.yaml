like: conformance_by_month
reads:
  daily_markets: where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
columns:
  median_day_mw: The median of the days' mean sizes.
  year_before_absolute_mw: The mean size on the same dates a year before.
  year_before_median_day_mw: The median of the days' mean sizes a year before.
  change_mw: The mean size less that of a year before.
  is_partial: Whether either year has a value for less than 99% of its intervals.
