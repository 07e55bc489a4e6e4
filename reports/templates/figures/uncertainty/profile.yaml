defaults: {basis: net load}
title: >-
  {% if basis == 'load' %}{% assign ranges = metrics.load_uncertainty_ranges %}
  {% else %}{% assign ranges = metrics.uncertainty_ranges %}{% endif %}
  {% assign own = ranges | where: 'area', area | first %}
  {% if own.mosaic_range_mw != own.histogram_range_mw %}For {{ rows.first.area_name }}, mosaic's range averaged
  {{ own.mosaic_range_mw | mw }}, and the histogram's {{ own.histogram_range_mw | mw }}{% endif %}
caption: >-
  {{ rows.first.area_name }}: uncertainty requirements by time of day{% if basis == 'load' %}, on load alone{% endif %},
  {{ period.label }}
query: |
  select area_name, direction, hour_of_day,
    if(direction = 'up', columns('^(histogram|mosaic|seasonal)_.*'),
      -columns('^(histogram|mosaic|seasonal)_.*')) as '\0'
  from times_of_day
  cross join unnest(['up', 'down']) as each_side (direction)
  cross join (select area_name from area_labels where area = $area)
  left join (from on_basis($basis, uncertainty_profile, load_uncertainty_profile) where area = $area)
    using (direction, hour_of_day)
  order by direction desc, hour_of_day
chart:
  x: {column: hour_of_day, type: clock, title: Pacific time}
  y: {title: "{{ basis | capitalize }} error (MW)"}
  layers:
    - {mark: band, where: {direction: up}, low: histogram_min_mw, high: histogram_max_mw, color: histogram}
    - {mark: band, where: {direction: down}, low: histogram_max_mw, high: histogram_min_mw, color: histogram}
    - {mark: band, where: {direction: up}, low: mosaic_min_mw, high: mosaic_max_mw, color: mosaic}
    - {mark: band, where: {direction: down}, low: mosaic_max_mw, high: mosaic_min_mw, color: mosaic}
    - {mark: line, where: {direction: up}, y: histogram_average_mw, color: histogram, name: Histogram}
    - {mark: line, where: {direction: down}, y: histogram_average_mw, color: histogram}
    - {mark: line, where: {direction: up}, y: mosaic_average_mw, color: mosaic, name: Mosaic}
    - {mark: line, where: {direction: down}, y: mosaic_average_mw, color: mosaic}
    - {mark: line, where: {direction: up}, y: histogram_threshold_average_mw, dash: true, color: navy,
      name: Histogram threshold}
    - {mark: line, where: {direction: down}, y: histogram_threshold_average_mw, dash: true, color: navy}
    - {mark: line, where: {direction: up}, y: seasonal_threshold_average_mw, dash: true, color: grey,
      name: Seasonal threshold}
    - {mark: line, where: {direction: down}, y: seasonal_threshold_average_mw, dash: true, color: grey}
