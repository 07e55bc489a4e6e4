caption: "From reported to counted failures, {{ period.label }}"
note: Only the areas and tests with an excluded failure are listed.
query: |
  select area, area_name, capitalised(direction) || 'ward ' || test as kind, reported, excluded, counted
  from failure_bridge join area_labels using (area)
  where excluded > 0 and is_reported(area)
  order by lower(area_name), area, direction desc, test
table:
  columns:
    - {column: area_name, title: Area}
    - {column: kind, title: Test}
    - {column: reported, title: Reported, group: Failed tests}
    - {column: excluded, title: Excluded, group: Failed tests}
    - {column: counted, title: Counted, group: Failed tests}
