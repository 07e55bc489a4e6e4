caption: "Columns with blank cells, {{ period.label }}"
note: Only the areas that fill a column in some row count for it.
empty: No cell is blank.
query: |
  from blank_values where blank_cells > 0 order by table_name, series, column_name
table:
  limit: 30
  columns:
    - {column: table_name, title: Table}
    - {column: series, title: Series}
    - {column: column_name, title: Column}
    - {column: area_count, title: Areas}
    - {column: blank_cells, title: Blank cells}
    - {column: blank_percent, title: Of rows, unit: "%", decimals: 2}
