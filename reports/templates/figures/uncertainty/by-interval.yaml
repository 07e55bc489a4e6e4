defaults: {basis: net load}
caption: "Coverage by interval of the hour{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}"
note: >-
  All areas' five-minute intervals together. Calibrated is this report's own method. The axis does not start at zero.
empty: No interval has both a requirement and a five-minute forecast.
query: |
  select interval_of_hour, if(method = 'calibrated', 'Calibrated (ours)', capitalised(method)) as method_name,
    coverage_percent
  from on_basis($basis, uncertainty_hour_coverage, load_uncertainty_hour_coverage)
  union all
  select interval_of_hour, 'Used by the tests', coverage_percent
  from used_uncertainty_hour_coverage where $basis = 'net load'
  order by interval_of_hour, method_name
chart:
  height: compact
  x: {column: interval_of_hour, title: Fifteen-minute interval of the hour}
  y: {title: Percent of errors covered, zero: false, min: 90, max: 96}
  layers:
    - {mark: rule, y: 95, name: Target}
    - {mark: line, y: coverage_percent, series: method_name, markers: true, color: {Used by the tests: black}}
