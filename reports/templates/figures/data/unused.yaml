caption: Files that gave no data
empty: Every file gave data.
query: |
  from unused_files order by file, note
table:
  columns:
    - {column: file, title: Files}
    - {column: note, title: Use}
