defaults: {basis: net load}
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
      color: {Histogram threshold: red, Seasonal threshold: grey}
