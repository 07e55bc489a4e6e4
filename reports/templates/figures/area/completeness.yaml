caption: "The area's data series that have gaps, {{ period.label }}"
note: The file data-completeness.csv lists every series.
empty: Each of the area's data series covers the whole period.
empty_is_finding: true
query: |
  select table_name, series, intervals, present_percent
  from data_completeness semi join requested_area using (area) where present_percent < 100 order by table_name, series
table:
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: intervals, title: Intervals}
    - {column: present_percent, title: Present, unit: "%", decimals: 2}
