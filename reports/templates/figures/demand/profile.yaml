title: >-
  {% assign sorted = rows | where: 'mean_mw' | sort: 'mean_mw' %}
  {% assign fall = sorted.first.mean_mw | abs %}
  {% if sorted.last.mean_mw > fall %}{% assign most = sorted.last %}{% else %}{% assign most = sorted.first %}
  {% endif %}
  {% if most.mean_mw != 0 %}The largest hourly mean change in {{ quantity }} was a
  {% if most.mean_mw > 0 %}rise{% else %}fall{% endif %} of
  {{ most.mean_mw | abs | mw }}, from {{ most.change }}{% endif %}
caption: "Change in {{ quantity }} between markets by hour, {{ focus.area_name }}, {{ period.label }}"
note: The later market minus the earlier one.
empty: "The data shows no change in {{ quantity }} between markets for {{ focus.area_name }}."
query: |
  select replace(step, '-', ' to ') as change, hour_ending, intervals, mean_mw, low_mw, high_mw, median_mw,
    area, quantity, step
  from market_delta_profile
  where quantity = $quantity
  qualify max(abs(mean_mw) + high_mw - low_mw) over () > 0 and min(hour_ending) over () < max(hour_ending) over ()
  order by list_position(['HASP-FMM', 'FMM-RTD', 'HASP-RTD'], step), hour_ending
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: change, across: "{% assign steps = rows | map: 'change' | uniq %}{{ steps.size | at_least: 1 }}"}
  layers:
    - {mark: band, low: low_mw, high: high_mw, name: Middle 90% of intervals,
      color: "{{ quantity | replace: 'demand', 'grey' }} 120%"}
    - {mark: line, y: mean_mw, name: Mean, markers: true, color: navy}
