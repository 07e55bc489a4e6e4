caption: "The intertie adder, {{ period.label }}"
empty: The data holds no intertie schedules from the earlier months that the adder is drawn from.
query: |
  select area, area_name, average_up_mw, max_up_mw, average_down_mw, max_down_mw
  from intertie_adder join area_labels using (area)
  order by lower(area_name), area
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: average_up_mw, title: Average, unit: MW, decimals: 1, group: Upward}
    - {column: max_up_mw, title: Maximum, unit: MW, decimals: 1, group: Upward}
    - {column: average_down_mw, title: Average, unit: MW, decimals: 1, group: Downward}
    - {column: max_down_mw, title: Maximum, unit: MW, decimals: 1, group: Downward}
