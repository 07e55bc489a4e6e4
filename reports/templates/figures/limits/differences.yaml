caption: Import limits that differ from the published ones, largest difference first
note: The limit worked out from transfers stands in this report.
empty: No limit differs.
query: |
  select area, area_name, interval_start, limit_mw, published_limit_mw, difference_mw
  from import_limit_differences join area_labels using (area)
  order by abs(difference_mw) desc, area, interval_start
table:
  limit: 15
  columns:
    - {column: area_name, title: Area}
    - {column: interval_start, title: Interval}
    - {column: limit_mw, title: Worked out, unit: MW, decimals: 1}
    - {column: published_limit_mw, title: Published, unit: MW, decimals: 1}
    - {column: difference_mw, title: Difference, unit: MW, format: signed, decimals: 1}
