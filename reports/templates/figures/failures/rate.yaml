title: >-
  {% assign rates = metrics.failure_changes | where: 'test', test | where: 'direction', direction %}
  {% assign worst = rates | sort: 'failure_percent' | reverse | tied: 'failure_percent' %}
  {% assign top = rows | where: 'area', worst.first.area %}{% assign next = rows | where: 'area', worst.last.area %}
  {% if worst.first.failures == 0 %}No {{ direction }}ward {{ test }} failure is recorded {{ period.during }}
  {% elsif worst.size <= 2 and rates.size > worst.size %}{{ top.first.area_name }}
  {% if worst.size == 2 %}and {{ next.first.area_name }}{% endif %} failed the {{ direction }}ward {{ test }} test
  most often in
  {{ period.label }}{% else %}{% include 'peak-cell', column: 'failure_percent', what: 'highest rate' %}{% endif %}
caption: "Frequency of {{ direction }}ward {{ test }} test failures"
empty: "The data holds no result of the {{ direction }}ward {{ test }} test."
query: |
  select area, area_name, month, failure_percent, state, has_gaps as is_partial, in_edam
  from failure_grid
  where test = $test and direction = $direction
  order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: failure_percent
  decimals: 1
  unit: Percent of tested intervals
  state: state
  partial: is_partial
  color: "{{ test }}"
  flag: in_edam
  labels: {flag: In EDAM}
  hide_empty: true
