title: >-
  {% assign all = metrics.import_limit_summary | where: 'area', 'all' | first %}
  Of {{ all.imposed | count: 'limit' }}, {{ all.below_zero | number_or_none }} called for the area to keep exporting
caption: "Import limits by position, {{ period.label }}"
note: >-
  The number after each bar counts the limits. Those that are unknown or above the import capacity are left out.
  {% if has.assistance %}Those that did not apply under assistance count.{% endif %}
empty: "No import limit was imposed."
query: |
  select area, area_name, intervals, export_percent, zero_percent, import_percent
  from import_limit_breakdown join area_labels using (area) where intervals > 0
  order by intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of import limits}
  layers:
    - mark: bar
      y: {export_percent: Must export, zero_percent: Zero, import_percent: May import}
      color: {Must export: export 135%, Zero: silver 50%}
      label: intervals
