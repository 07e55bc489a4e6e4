caption: "Imports added by opting in, {{ period.label }}"
note: >-
  Share is how often opting in added imports. All but the total are over every five minutes of the failures, those
  with no added imports included.
empty: No area was opted in.
query: |
  select area, area_name, days_opted_in, failure_intervals, percent_with_added_imports, average_added_mw,
    max_added_mw, claims.added_mwh, median_added_mw, count_is, added_is
  from assistance join assistance_claims as claims using (area) join area_labels using (area)
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: days_opted_in, title: Days opted in}
    - {column: failure_intervals, title: Failed intervals, qualifier: count_is}
    - {column: percent_with_added_imports, title: Share, unit: "%", group: Added imports}
    - {column: average_added_mw, title: Average, unit: MW, group: Added imports}
    - {column: median_added_mw, title: Median, unit: MW, group: Added imports}
    - {column: max_added_mw, title: Maximum, unit: MW, qualifier: added_is, group: Added imports}
    - {column: added_mwh, title: Total, unit: MWh, qualifier: added_is, group: Added imports}
