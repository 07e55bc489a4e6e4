title: >-
  {% assign all = metrics.import_limit_summary | where: 'area', 'all' | first %}
  The median limit was {{ all.median_limit_mw | mw }}
caption: "Import limits by amount, {{ period.label }}"
note: The number after each bar counts the limits. Those that are unknown or above the import capacity are left out.
empty: "No import limit was imposed."
query: |
  select area, area_name, intervals,
    export_over_200_percent, export_up_to_200_percent, zero_percent, import_up_to_200_percent, import_over_200_percent
  from import_limit_breakdown join area_labels using (area) where intervals > 0
  order by intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of import limits}
  layers:
    - mark: bar
      y: {export_over_200_percent: Below −200 MW, export_up_to_200_percent: −200 to 0 MW, zero_percent: Zero,
        import_up_to_200_percent: 0 to 200 MW, import_over_200_percent: Over 200 MW}
      color: {Below −200 MW: export 135%, −200 to 0 MW: export 72%, Zero: silver 30%, 0 to 200 MW: import 40%,
        Over 200 MW: import}
      label: intervals
