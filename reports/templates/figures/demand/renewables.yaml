caption: "Change in wind and solar forecasts between markets, by month, {{ focus.area_name }}"
note: >-
  The later market minus the earlier one, in MW. SD is the standard deviation. results/market-deltas.csv has every area.
empty: "The data holds no wind or solar forecast from two markets for {{ focus.area_name }}."
query: |
  select month, replace(step, '-', ' to ') as change, max(intervals) as intervals,
    max(mean_mw) filter (quantity = 'solar') as solar_mean_mw,
    max(stdev_mw) filter (quantity = 'solar') as solar_stdev_mw,
    max(mean_mw) filter (quantity = 'wind') as wind_mean_mw, max(stdev_mw) filter (quantity = 'wind') as wind_stdev_mw
  from market_deltas join focus_area using (area)
  where quantity in ('solar', 'wind')
  group by month, step order by month, list_position(['HASP-FMM', 'FMM-RTD', 'HASP-RTD'], step)
table:
  hide_empty: true
  columns:
    - {column: month, title: Month, format: month}
    - {column: change, title: Change}
    - {column: intervals, title: Intervals}
    - {column: solar_mean_mw, title: Mean, format: signed, decimals: 1, group: Solar}
    - {column: solar_stdev_mw, title: SD, decimals: 1, group: Solar}
    - {column: wind_mean_mw, title: Mean, format: signed, decimals: 1, group: Wind}
    - {column: wind_stdev_mw, title: SD, decimals: 1, group: Wind}
