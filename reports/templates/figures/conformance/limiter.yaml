caption: "Infeasible intervals by which limiter triggers, {{ period.label }}"
note: Areas and markets with no infeasible interval are left out.
empty: No interval was infeasible.
query: |
  select area, area_name,
    limiter_summary.* exclude (area, disagreements, original_total, enhanced_total, decided, area_count)
  from limiter_summary join area_labels using (area)
  order by lower(area_name), area, market
table:
  columns:
    - {column: area_name, title: Area}
    - {column: market, title: Market}
    - {column: infeasible_intervals, title: Infeasible}
    - {column: both_trigger, title: Both, group: Triggers}
    - {column: original_only, title: Original only, group: Triggers}
    - {column: enhanced_only, title: Enhanced only, group: Triggers}
    - {column: neither, title: Neither, group: Triggers}
    - {column: undecided, title: Undecided}
