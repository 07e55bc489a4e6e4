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
  color: "{{ direction }}"
  flag: in_edam
  labels: {flag: In EDAM}
  hide_empty: true
