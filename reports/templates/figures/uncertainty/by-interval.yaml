defaults: {basis: net load}
title: >-
  {% if basis == 'load' %}{% assign lead = metrics.load_uncertainty_summary.first %}
  {% else %}{% assign lead = metrics.headline_coverage.first %}{% endif %}
  {% if lead.change_points %}Coverage
  {% if basis != 'load' and lead.requirement == 'used' %}by what the tests used{% endif %}
  {% if lead.falls_through_hour %}fell{% else %}went{% endif %} from {{ lead.first_percent | percent }} to
  {{ lead.last_percent | percent }} through the hour{% endif %}
caption: "Coverage by interval of the hour{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}"
note: All areas' five-minute intervals together, before the diversity benefit. The axis does not start at zero.
empty: No interval has both a requirement and a five-minute forecast.
query: |
  select interval_of_hour, capitalised(method) || ', recomputed' as method_name, coverage_percent
  from on_basis($basis, uncertainty_hour_coverage, load_uncertainty_hour_coverage) where method <> 'calibrated'
  union all
  select interval_of_hour, 'Used by the tests', coverage_percent
  from used_uncertainty_hour_coverage where $basis = 'net load'
  order by interval_of_hour, method_name
chart:
  x: {column: interval_of_hour, title: Fifteen-minute interval of the hour}
  y: {title: Percent of errors covered, zero: false, min: 90, max: 97}
  layers:
    - {mark: rule, y: 95, name: Target, dash: true, color: black}
    - {mark: line, y: coverage_percent, series: method_name, markers: true, color: {Used by the tests: navy}}
