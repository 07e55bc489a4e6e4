reads:
  market_deltas: by area where quantity in ('solar', 'wind')
  market_changes: same
columns:
  largest_hour_mw: The size of the hourly mean change that lies furthest from zero.
  lowest_hour_mw: The lowest mean change of any hour of the day.
  highest_hour_mw: The highest mean change of any hour of the day.
