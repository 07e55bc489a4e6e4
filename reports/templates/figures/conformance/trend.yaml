title: >-
  {% include 'peak-cell', column: 'average_absolute_mw', what: 'largest adjustments' %}
caption: "Average size of load conformance in {{ market }}"
note: >-
  Each average is over all of the month's intervals with a known conformance, whatever its sign, zeros included.
empty: The data holds no conformance for this market.
query: |
  with shown as (from conformance_by_month where market = $market)
  select area, area_name, month, intervals, average_absolute_mw, is_partial, in_edam,
    case when average_absolute_mw = 0 then 'none' when intervals is not null then 'value' else empty_state end as state
  from by_area_and_month(shown) order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: average_absolute_mw
  decimals: 0
  unit: MW
  state: state
  partial: is_partial
  color: conformance
  flag: in_edam
  labels: {none: No conformance, flag: In EDAM}
  hide_empty: true
