title: >-
  {% assign all = metrics.import_limit_summary | where: 'area', 'all' | first %}
  {% if all.by_base > all.by_last %}The base transfer set the limit more often than the last transfer
  {% elsif all.by_last > all.by_base %}The last transfer set the limit more often than the base transfer{% endif %}
caption: "Upward failures by what set the import limit, {{ period.label }}"
note: The number after each bar counts the intervals with an upward failure. Areas with none are left out.
empty: "There was no upward failure."
query: |
  select area, area_name, failure_intervals, base_percent, last_percent, above_capacity_percent, unknown_percent,
    published_percent
  from import_limits join import_limit_breakdown using (area) join area_labels using (area)
  order by failure_intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals with an upward failure}
  layers:
    - mark: bar
      y: {base_percent: Base transfer, last_percent: Last transfer, published_percent: Published limit,
          above_capacity_percent: Above import capacity, unknown_percent: Unknown}
      color: {Base transfer: navy, Last transfer: import, Published limit: grey, Above import capacity: import 22%}
      label: failure_intervals
