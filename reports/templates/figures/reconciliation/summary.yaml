caption: "Reported results by whether the recomputation agrees, {{ period.label }}"
note: Every run, test and direction counts. Shortfalls agree within 0.1 MW.
empty: The data holds no reported result.
query: |
  select area, area_name, sum(agreed) as agreed, sum(invalid_failure) as invalid_failure, sum(reported_only) as reported_only,
    sum(recomputed_only) as recomputed_only, sum(other_shortfall) as other_shortfall, sum(not_recomputed) as not_recomputed
  from reconciliation join area_labels using (area)
  group by area, area_name order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: agreed, title: Agree}
    - {column: invalid_failure, title: Invalid failure, group: Differ}
    - {column: reported_only, title: Fails only as reported, group: Differ}
    - {column: recomputed_only, title: Fails only as recomputed, group: Differ}
    - {column: other_shortfall, title: Other shortfall, group: Differ}
    - {column: not_recomputed, title: Not recomputed}
