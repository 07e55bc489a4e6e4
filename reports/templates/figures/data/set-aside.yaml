caption: Downloads that were set aside
note: They could not be read, so none of their rows counts. The target Inspect says how to mend each one.
empty: No download was set aside.
query: |
  select coalesce(report, 'Unknown') as report, count(distinct path) as files, arg_min(set_aside, (path, set_aside)) as reason
  from source_files where set_aside is not null group by all order by report
table:
  columns:
    - {column: report, title: OASIS report}
    - {column: files, title: Files}
    - {column: reason, title: Why the first was set aside}
