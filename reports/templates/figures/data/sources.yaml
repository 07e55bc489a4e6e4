caption: Raw files
note: >-
  Rows of every date count. Rows passed over are totals, or belong to other markets or areas.
  {% assign unconfirmed = metrics.loaded_layouts | where: 'is_unconfirmed', true %}
  {% if unconfirmed.size > 0 %}An unconfirmed layout has not been checked against a real file.{% endif %}
empty: No file was loaded.
query: |
  select * exclude (is_unconfirmed) replace (nullif(unknown_values, 0) as unknown_values)
  from loaded_layouts order by table_name, layout
table:
  hide_empty: true
  columns:
    - {column: table_name, title: Table}
    - {column: layout, title: Layout}
    - {column: files, title: Files}
    - {column: rows_loaded, title: Rows loaded}
    - {column: rows_passed_over, title: Rows passed over}
    - {column: unknown_values, title: Codes for no value, unknown: "0"}
