title: >-
  {% assign top = rows | where: 'added_percent' | sort: 'added_percent' | reverse | tied: 'added_percent' %}
  {% if top.size < rows.size %}The adder makes the most difference for
  {{ top | map: 'area_name' | uniq | sort | list: 2 }}{% endif %}
caption: "Intervals that fail either upward test, without and with the uncertainty adder, {{ period.last_day | month }}"
note: Areas with no such interval are left out, and so are those that lack a flexibility result where the adder decides.
empty: No area has both an upward failure, with the adder or without, and the flexibility results to compare it with.
query: |
  select area, area_name, failing_without_percent as without_percent, added_alone_percent as added_percent
  from uncertainty_adder join area_labels using (area) semi join uncertainty_adder_summary using (month)
  where direction = 'up' and failing_without + added_alone > 0
  order by (failing_without + added_alone) / intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals}
  layers:
    - {mark: bar, y: {without_percent: Without the adder, added_percent: Added by it},
      color: {Without the adder: silver,
      Added by it: capacity}, label: total, decimals: 1}
