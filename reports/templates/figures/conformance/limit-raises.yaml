caption: "The most that conformance can have added to import limits, {{ period.label }}"
note: Mean, median and maximum are over the limits that it may have raised. Areas with none are left out.
empty: Conformance can have raised no limit.
query: |
  select area, area_name, limits, raised_limits, average_raise_mw, median_raise_mw, max_raise_mw
  from conformance_limit_raises join area_labels using (area)
  where raised_limits > 0
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: limits, title: All, group: Limits}
    - {column: raised_limits, title: May have been raised, group: Limits}
    - {column: average_raise_mw, title: Mean, unit: MW, group: By at most}
    - {column: median_raise_mw, title: Median, unit: MW, group: By at most}
    - {column: max_raise_mw, title: Maximum, unit: MW, group: By at most}
