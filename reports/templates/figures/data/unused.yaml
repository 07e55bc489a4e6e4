caption: Files that gave no data
empty: Every file gave data.
query: |
  select distinct concat_ws(': ', path, nullif(member, '')) as file, note
  from source_files where coalesce(rows_loaded, 0) = 0 and note is not null and set_aside is null order by file, note
table:
  limit: 15
  columns:
    - {column: file, title: File}
    - {column: note, title: Reason}
