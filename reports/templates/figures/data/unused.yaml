caption: Files that gave no data
empty: Every file gave data.
query: |
  from unused_files order by file, note
table:
  limit: 15
  columns:
    - {column: file, title: File}
    - {column: note, title: Reason}
