defaults: {basis: net load}
title: >-
  {% if basis == 'load' %}{% assign all = metrics.load_uncertainty_summary.first %}
  {% else %}{% assign all = metrics.uncertainty_summary.first %}{% endif %}
  A cap, and not the regression, set {{ all.capped_percent | percent }} of requirements
caption: >-
  Mosaic requirements capped by a threshold{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}
empty: No threshold capped a requirement.
query: |
  select area_name, if(direction = 'up', 'Upward', 'Downward') as side, histogram_capped_percent,
    seasonal_capped_percent
  from on_basis($basis, uncertainty_thresholds, load_uncertainty_thresholds) join area_labels using (area)
  qualify max(histogram_capped_percent + coalesce(seasonal_capped_percent, 0)) over () > 0
  order by area_name, side desc
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals}
  panels: {column: side, across: 2}
  layers:
    - mark: bar
      y: {histogram_capped_percent: Histogram threshold, seasonal_capped_percent: Seasonal threshold}
      color: {Histogram threshold: navy, Seasonal threshold: grey}
