caption: "Completeness of the data, {{ period.label }}"
note: >-
  Rows present are the intervals with a row, as a share of those since each area's entry. A row may still have blank
  cells, which count where the area fills that column in another row. results/data-completeness.csv lists every area.
  {% assign of_resources = rows | where: 'is_of_resources', true %}{% if of_resources.size > 0 %}Offers and resource
  states are present if any of the area's resources has a row, as a share of the whole period.{% endif %}
empty: The period has no tests, forecasts, market results, intertie schedules or resources.
query: |
  select *, table_name in ('offers', 'resource_states') as is_of_resources
  from data_coverage order by table_name, series
table:
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: area_count, title: Areas}
    - {column: first_day, title: From}
    - {column: last_day, title: To}
    - {column: present_percent, title: Overall, unit: "%", decimals: 2, beside: 100, group: Rows present}
    - {column: lowest_percent, title: Lowest area, unit: "%", decimals: 2, beside: 100, group: Rows present}
    - {column: blank_cells, title: Blank cells, unknown: –}
