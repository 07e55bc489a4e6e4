caption: "Failures with {{ scenario | replace: '_', ' ' }} counted, {{ period.label }}"
note: >-
  Recomputed results. Newly limited counts added failures in intervals that had passed both tests. Tests with no change
  are left out.
empty: No result changes.
query: |
  select area, area_name, test || ', ' || direction as test_name, failures_before, added, removed, failures_after,
    newly_limited
  from what_if_failures join area_labels using (area)
  where scenario = $scenario and added + removed > 0
  order by lower(area_name), area, direction desc, test
table:
  columns:
    - {column: area_name, title: Area}
    - {column: test_name, title: Test}
    - {column: failures_before, title: Before, group: Failures}
    - {column: added, title: Added, group: Failures}
    - {column: removed, title: Removed, group: Failures}
    - {column: failures_after, title: After, group: Failures}
    - {column: newly_limited, title: Newly limited}
