title: >-
  {% assign all = metrics.import_limit_summary | where: 'area', 'all' | first %}
  Of {{ all.worked_out | count: 'limit' }}, {{ all.without_room | number_or_none }} left no room to import more than was
  scheduled
caption: "Import limits by their room above the base transfer, {{ period.label }}"
note: The number after each bar counts the limits. Those that are unknown or above the import capacity are left out.
empty: "No import limit was imposed."
query: |
  select area, area_name, intervals, none_percent, up_to_50_percent, up_to_200_percent, over_200_percent
  from dynamic_import_limits join area_labels using (area)
  order by intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of import limits}
  layers:
    - mark: bar
      y: {none_percent: None, up_to_50_percent: Up to 50 MW, up_to_200_percent: 50 to 200 MW,
        over_200_percent: Over 200 MW}
      color: {None: silver 45%, Up to 50 MW: import 55%, 50 to 200 MW: import, Over 200 MW: import 150%}
      label: intervals
