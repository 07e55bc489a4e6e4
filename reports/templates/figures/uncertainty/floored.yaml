defaults: {basis: net load}
title: >-
  {% if basis == 'load' %}{% assign all = metrics.load_uncertainty_summary.first %}
  {% else %}{% assign all = metrics.uncertainty_summary.first %}{% endif %}
  The regression asked for next to nothing in {{ all.floor_percent | percent }} of cases
caption: "Mosaic requirements raised to the floor{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}"
empty: No requirement was raised to the floor.
query: |
  select area_name, if(direction = 'up', 'Upward', 'Downward') as side, floored_percent
  from on_basis($basis, uncertainty_thresholds, load_uncertainty_thresholds) join area_labels using (area)
  qualify max(floored_percent) over () > 0
  order by area_name, side desc
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals}
  panels: {column: side, across: 2}
  layers:
    - {mark: bar, y: floored_percent, color: mosaic}
