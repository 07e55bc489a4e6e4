caption: "Estimated cost of assistance, {{ period.label }}"
note: These are estimates from market data, not settlements. The surcharge is due even when opting in added no imports.
empty: No area was opted in.
query: |
  select area, area_name, failure_intervals, added_mwh, cost, cost_per_added_mwh
  from assistance join area_labels using (area)
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: failure_intervals, title: Failed intervals}
    - {column: added_mwh, title: Added imports, unit: MWh}
    - {column: cost, title: Cost, format: money}
    - {column: cost_per_added_mwh, title: Cost per added MWh, format: money}
