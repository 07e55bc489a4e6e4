title: >-
  {% include 'peak-cell', column: 'added_mwh', what: 'most added imports' %}
caption: Imports added by opting in, by month
note: >-
  Each total is over the upward failures on the month's opted-in days.
empty: No month has a known total.
query: |
  select area, area_name, month, failure_intervals, added_mwh, untested_intervals > 0 as is_partial, in_edam,
    case when failure_intervals = 0 then 'none' when days_opted_in > 0 then 'value' else 'not_member' end as state
  from by_area_and_month(assistance_by_month) order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: added_mwh
  decimals: 0
  unit: MWh
  state: state
  partial: is_partial
  color: import
  flag: in_edam
  labels: {none: No upward failure, not_member: Not opted in, no_data: Unknown, flag: In EDAM}
  hide_empty: true
