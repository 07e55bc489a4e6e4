caption: "Flexibility failures with the calibrated requirement, {{ period.label }}"
note: >-
  Recomputed results. Used is with the uncertainty that the test used. Newly limited counts added failures in intervals
  that had passed both tests.
empty: No flexibility test can be recomputed with the calibrated requirement.
query: |
  pivot (
    select area_name, direction, failures_before, failures_after, newly_limited
    from calibrated_failures join area_labels using (area) where tests > 0
  )
  on direction in ('up', 'down')
  using first(failures_before) as used, first(failures_after) as calibrated, first(newly_limited) as newly_limited
  order by area_name
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: up_used, title: Used, group: Upward failures}
    - {column: up_calibrated, title: Calibrated, group: Upward failures}
    - {column: up_newly_limited, title: Newly limited, group: Upward failures}
    - {column: down_used, title: Used, group: Downward failures}
    - {column: down_calibrated, title: Calibrated, group: Downward failures}
    - {column: down_newly_limited, title: Newly limited, group: Downward failures}
