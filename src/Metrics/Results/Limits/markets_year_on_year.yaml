reads:
  daily_markets: where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
columns:
  average_mw: The mean net transfer into the area, or the mean size of conformance, zeros included.
  median_day_mw: The median of the daily means.
  year_before_mw: The mean on the same dates a year before.
  year_before_median_day_mw: The median of the daily means a year before.
  change_mw: The mean minus that of a year before.
  is_partial: Whether either year has a value for less than 99% of its intervals.
