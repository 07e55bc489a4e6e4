title: >-
  {% capture what %}highest share of {{ test }} failures and near misses{% endcapture %}
  {%- include 'peak-cell', column: 'tight_percent', what: what %}
caption: "Failures and near misses of the {{ direction }}ward {{ test }} test"
empty: "The data holds no margin of the {{ direction }}ward {{ test }} test."
query: |
  with shown as (from margins_by_month where test = $test and direction = $direction)
  select area, area_name, month, tests, tight_percent, is_partial, in_edam,
    case when tight_tests = 0 then 'none' when tests is not null then 'value' else empty_state end as state
  from by_area_and_month(shown) order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: tight_percent
  decimals: 1
  unit: Percent of tests
  state: state
  partial: is_partial
  color: "{{ test }}"
  flag: in_edam
  labels: {none: None, flag: In EDAM}
  hide_empty: true
