caption: "Completeness of the data, {{ period.label }}"
note: Intervals with a row, as a share of those since each area's entry. results/data-completeness.csv lists every area.
empty: The period has no tests, forecasts, market results or intertie schedules.
query: |
  from data_completeness_totals order by table_name, series
table:
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: area_count, title: Areas}
    - {column: first_day, title: From}
    - {column: last_day, title: To}
    - {column: present_percent, title: Overall, unit: "%", decimals: 2, group: Present}
    - {column: lowest_percent, title: Lowest area, unit: "%", decimals: 2, group: Present}
