title: >-
  {% capture what %}largest average {{ direction }}ward {{ test }} shortfall{% endcapture %}
  {%- include 'peak-cell', column: 'average_shortfall_mw', what: what %}
caption: "Average shortfall in {{ direction }}ward {{ test }} test failures"
note: Each average is over that month's failures with a known shortfall, which may be a single one.
empty: "These months have no {{ direction }}ward {{ test }} failure with a known shortfall."
query: |
  select area, area_name, month, average_shortfall_mw,
    if(state = 'value' and average_shortfall_mw is null, 'no_data', state) as state,
    has_gaps as is_partial, in_edam
  from failure_grid
  where test = $test and direction = $direction
  qualify count(average_shortfall_mw) over () > 0
  order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: average_shortfall_mw
  unit: MW
  state: state
  partial: is_partial
  color: "{{ test }}"
  flag: in_edam
  labels: {flag: In EDAM}
  hide_empty: true
