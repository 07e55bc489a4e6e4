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
      color: {None: grey, Up to 50 MW: sky, 50 to 200 MW: blue, Over 200 MW: black}
      label: intervals
