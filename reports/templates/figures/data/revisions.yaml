caption: Values revised by a correction or a later download
empty: No value was revised.
query: |
  select table_name, row_key, column_name, old_value::varchar as old_value, new_value::varchar as new_value, old_path,
    new_path
  from revised_values order by all
table:
  limit: 15
  columns:
    - {column: table_name, title: Table}
    - {column: row_key, title: Row}
    - {column: column_name, title: Column}
    - {column: old_value, title: Was, unknown: unknown}
    - {column: new_value, title: Is, unknown: unknown}
