caption: "Completeness of the data, {{ period.label }}"
note: Intervals with a row, as a share of those since each area's entry. results/data-completeness.csv lists every area.
empty: The period has no tests, forecasts, market results or intertie schedules.
query: |
  select table_name, series, count(*) as area_count, sum(intervals) as intervals,
    percent_of(sum(intervals), sum(expected_intervals)) as present_percent, min(present_percent) as lowest_percent,
    pacific_clock(min(first_start))::date as first_day, pacific_clock(max(last_start))::date as last_day
  from data_completeness
  group by all order by table_name, series
table:
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: area_count, title: Areas}
    - {column: first_day, title: From}
    - {column: last_day, title: To}
    - {column: present_percent, title: Overall, unit: "%", decimals: 2, group: Present}
    - {column: lowest_percent, title: Lowest area, unit: "%", decimals: 2, group: Present}
