title: >-
  {% assign all = metrics.import_limit_summary | where: 'area', 'all' | first %}
  {% if all.limited > 0 %}Transfers in the fifteen-minute market reached {{ all.constrained | number_or_none }} of
  {{ all.limited | count: 'limit' }}{% if all.lifted > 0 %}, in force or not{% endif %}
  {% endif %}
caption: "How often transfers reached the import limit, {{ period.label }}"
note: >-
  The number of limits follows each name.{% if has.assistance %} Under assistance, a transfer counts if it
  reached or passed the limit that would otherwise have applied.{% endif %}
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
