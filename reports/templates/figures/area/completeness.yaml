caption: "Completeness of the area's data, {{ period.label }}"
empty: The period has no data of this area.
query: |
  select table_name, series, intervals, present_percent
  from data_completeness semi join requested_area using (area) order by table_name, series
table:
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: intervals, title: Intervals}
    - {column: present_percent, title: Present, unit: "%", decimals: 2}
