caption: "Import limits by position, {{ period.label }}"
note: >-
  The number after each bar counts the limits. Those that are unknown or above the import capacity are left out.
  {% if has.assistance %}Those that an opt-in lifted count.{% endif %}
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
      color: {Must export: orange, Zero: grey, May import: blue}
      label: intervals
