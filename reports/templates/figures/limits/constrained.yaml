caption: "How often transfers reached the import limit, {{ period.label }}"
note: >-
  The number of limits follows each name.{% if has.assistance %} Under an opt-in, transfers beyond the lifted limit
  count.{% endif %}
empty: No limited interval has a known transfer.
query: |
  select area, area_name || ' (' || imposed || ')' as area_label, fmm_constrained_percent, rtd_constrained_percent
  from import_limits join import_limit_summary using (area) join area_labels using (area)
  where imposed > 0
  order by imposed desc, area_name
chart:
  horizontal: true
  x: {column: area_label}
  y: {title: Percent of limited intervals, max: 100}
  layers:
    - {mark: bar, position: group, y: {fmm_constrained_percent: FMM, rtd_constrained_percent: RTD}}
