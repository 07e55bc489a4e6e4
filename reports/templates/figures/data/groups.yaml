caption: Rows of groups and pools
note: Rows of every date count. They describe several areas together, so they are in no area's figures.
empty: The data holds no rows of a group or pool.
query: |
  from area_groups order by all
table:
  limit: 30
  columns:
    - {column: group_id, title: Group}
    - {column: table_name, title: Table}
    - {column: files, title: Files}
    - {column: rows, title: Rows}
