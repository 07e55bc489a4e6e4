caption: Raw files
note: >-
  Rows of every date count. Rows passed over belong to other markets or areas, such as day-ahead forecasts.
  {% assign layouts = rows | map: 'layout' | join %}
  {% if layouts contains '(unconfirmed)' %}An unconfirmed layout has not been checked against a real file.{% endif %}
empty: No file was loaded.
query: |
  select table_name, coalesce(mapping, 'the table''s own') || if(confirmed is false, ' (unconfirmed)', '') as layout,
    count(distinct path) as files, sum(rows_loaded) as rows_loaded, sum(rows_passed_over) as rows_passed_over
  from source_files where rows_loaded > 0
  group by all order by table_name, layout
table:
  columns:
    - {column: table_name, title: Table}
    - {column: layout, title: Layout}
    - {column: files, title: Files}
    - {column: rows_loaded, title: Rows loaded}
    - {column: rows_passed_over, title: Rows passed over}
