caption: Values that look wrong
note: >-
  Rows of every date count, and each line shows the first of its kind. The values are used as given. The target Inspect
  lists every file.
empty: No value looks wrong.
query: |
  select file, first_row::varchar as first_row, column_name, value, rows, split_part(why, '. ', 1).rtrim('.') as reason
  from doubtful_values order by file, doubtful_values.first_row, table_name, column_name, check_name, area
table:
  limit: 30
  columns:
    - {column: file, title: File}
    - {column: first_row, title: Row}
    - {column: column_name, title: Column}
    - {column: value, title: Value}
    - {column: rows, title: Rows like it}
    - {column: reason, title: Why}
