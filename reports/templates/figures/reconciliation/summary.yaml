caption: "Reported results by whether the recomputation agrees, {{ period.label }}"
note: Every run, test and direction counts. Shortfalls agree within 0.1 MW.
empty: The data holds no reported result.
query: |
  select area, area_name, agreed, invalid_failure, reported_only, recomputed_only, other_shortfall, not_recomputed
  from reconciliation_summary join area_labels using (area)
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: agreed, title: Agree}
    - {column: invalid_failure, title: Invalid failure, group: Differ}
    - {column: reported_only, title: Fails only as reported, group: Differ}
    - {column: recomputed_only, title: Fails only as recomputed, group: Differ}
    - {column: other_shortfall, title: Other shortfall, group: Differ}
    - {column: not_recomputed, title: Not recomputed}
