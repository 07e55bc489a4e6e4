caption: "The benchmark run against what was reported, {{ focus.area_name }}"
note: >-
  The share is the summed size of the errors over the summed size of the reported values. Single generators compares
  each one in each interval.
empty: The data reports no transfers or schedules for these cases, so the fit of the benchmark run is unknown.
query: |
  select * exclude (area) replace (capitalised(quantity) as quantity)
  from rerun_fit order by market_order(market), rerun_fit.quantity <> 'net transfer', quantity
table:
  columns:
    - {column: market, title: Market}
    - {column: quantity, title: Quantity}
    - {column: observations, title: Values}
    - {column: average_reported_mw, title: Reported, unit: MW, group: Mean}
    - {column: average_benchmark_mw, title: Benchmark, unit: MW, group: Mean}
    - {column: mean_absolute_error_mw, title: Mean, unit: MW, group: Size of the error}
    - {column: largest_error_mw, title: Largest, unit: MW, group: Size of the error}
    - {column: error_percent, title: Share, unit: "%", decimals: 1, group: Size of the error}
