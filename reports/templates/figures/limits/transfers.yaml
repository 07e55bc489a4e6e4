title: >-
  {% include 'peak-cell', column: 'average_mw', what: 'highest net imports' %}
caption: "Average net imports in {{ market }}"
note: >-
  Each average is over all of the month's intervals with a known transfer, base transfers included. A negative one is a
  net export.
empty: The data holds no transfer for this market.
query: |
  with shown as (from transfers_by_month where market = $market)
  select area, area_name, month, intervals, average_mw, is_partial, in_edam,
    case when intervals is not null then 'value' else empty_state end as state
  from by_area_and_month(shown) order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: average_mw
  decimals: 0
  unit: MW
  state: state
  partial: is_partial
  color: imports
  negative_color: exports
  flag: in_edam
  labels: {flag: In EDAM}
  hide_empty: true
