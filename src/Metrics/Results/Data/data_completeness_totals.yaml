columns:
  lowest_percent: The lowest share present in any one area.
  first_day: The first trade date with a row.
  last_day: The last trade date with a row.
