# Argument: quantity, as monthly_distributions names it.
caption: "Monthly {{ quantity }} statistics, {{ focus.area_name }}, {{ period.label }}"
empty: The data holds no such values for this area, or only zeros.
query: |
  select * exclude (area, quantity)
  from monthly_distributions where quantity = $quantity
  qualify bool_or(min_mw <> 0 or max_mw <> 0) over ()
  order by market_order(market), month
table:
  limit: 36
  columns:
    - {column: market, title: Market}
    - {column: month, title: Month, format: month}
    - {column: mean_mw, title: Mean, unit: MW}
    - {column: stdev_mw, title: Standard deviation, unit: MW}
    - {column: min_mw, title: Least, unit: MW}
    - {column: q1_mw, title: Lower, unit: MW, group: Quartiles}
    - {column: median_mw, title: Median, unit: MW, group: Quartiles}
    - {column: q3_mw, title: Upper, unit: MW, group: Quartiles}
    - {column: max_mw, title: Most, unit: MW}
