title: >-
  {% include 'peak-cell', column: 'cost_thousands', what: 'highest estimated cost' %}
caption: Estimated cost of assistance, by month
note: >-
  These are estimates from market data, not settlements.
empty: No month has a known cost.
query: |
  select area, area_name, month, failure_intervals, cost_thousands, is_inexact as is_partial, in_edam,
    case when failure_intervals = 0 then 'none' when days_opted_in > 0 then 'value' else 'not_member' end as state
  from by_area_and_month(assistance_by_month) order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: cost_thousands
  decimals: 0
  unit: $ thousand
  state: state
  partial: is_partial
  color: cost
  flag: in_edam
  labels: {none: No upward failure, not_member: Not opted in, no_data: Unknown, flag: In EDAM,
    partial: "Not exact: a test result, a credit or a bid cap is missing"}
  hide_empty: true
