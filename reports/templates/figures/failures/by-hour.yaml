title: >-
  {% assign peak = metrics.peak_failure_hour | where: 'direction', 'up' | first %}
  {% if peak.failures > 0 and peak.tied_hours == 0 %}Upward failures peaked in the hour ending
  {{ peak.hour_ending | number }}{% endif %}
caption: "Failures by hour, all areas, {{ period.label }}"
empty: No hour had a failure.
query: |
  select capitalised(direction) || 'ward' as direction, hour_ending, capitalised(test) as test, failures
  from market_failures_by_hour
  semi join (from market_failures_by_hour where failures > 0) as drawn using (direction)
  order by direction desc, hour_ending, test
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Failures}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, y: failures, series: test}
