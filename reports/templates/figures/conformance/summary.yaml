caption: "Frequency and size of load conformance, {{ period.label }}"
note: Averages and shares of load are over the intervals with that sign. The last two columns are over all of them.
empty: The data holds no conformance for these three markets.
query: |
  select area, area_name, conformance.* exclude (area)
  from conformance join area_labels using (area)
  where market <> 'ADVISORY'
  order by lower(area_name), area, market_order(market)
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: market, title: Market}
    - {column: positive_percent, title: Intervals, unit: "%", decimals: 1, group: Positive}
    - {column: positive_average_mw, title: Average, unit: MW, unknown: –, group: Positive}
    - {column: positive_load_percent, title: Of load, unit: "%", decimals: 1, unknown: –, group: Positive}
    - {column: negative_percent, title: Intervals, unit: "%", decimals: 1, group: Negative}
    - {column: negative_average_mw, title: Average, unit: MW, unknown: –, group: Negative}
    - {column: negative_load_percent, title: Of load, unit: "%", decimals: 1, unknown: –, group: Negative}
    - {column: average_mw, title: Average, unit: MW, format: signed, decimals: 1, group: All}
    - {column: median_mw, title: Median, unit: MW, format: signed, group: All}
