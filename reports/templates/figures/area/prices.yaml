caption: Prices during failures, and in the same hours of the day without one
note: In dollars per MWh. FMM is the fifteen-minute market, and RTD the five-minute one.
empty: No failure has a price.
query: |
  select capitalised(direction) || 'ward' as side, market, intervals, mean_per_mwh, median_per_mwh, usual_per_mwh
  from failure_prices semi join requested_area using (area) order by direction desc, market
table:
  columns:
    - {column: side, title: Failures}
    - {column: market, title: Market}
    - {column: intervals, title: Intervals}
    - {column: mean_per_mwh, title: Mean, format: money, group: During failures}
    - {column: median_per_mwh, title: Median, format: money, group: During failures}
    - {column: usual_per_mwh, title: Mean otherwise, format: money, unknown: unknown}
