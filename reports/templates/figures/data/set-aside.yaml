caption: Downloads that were set aside
note: They could not be read, so none of their rows counts. The target Inspect says how to mend each one.
empty: No download was set aside.
query: |
  from downloads_set_aside order by report
table:
  columns:
    - {column: report, title: OASIS report}
    - {column: files, title: Files}
    - {column: reason, title: Why the first was set aside}
