caption: "Import capability by month, {{ focus.area_name }}"
note: A box spans the quartiles, and its whiskers reach the month's extremes.
empty: The data holds no import capability for this area.
query: |
  select * exclude (area, quantity, market, stdev_below_mw, stdev_above_mw)
  from trend_distributions where quantity = 'import capability' order by month
chart:
  height: compact
  x: {column: month, type: month}
  y: {title: MW}
  layers:
    - {mark: box, low: min_mw, q1: q1_mw, median: median_mw, q3: q3_mw, high: max_mw, mean: mean_mw}
