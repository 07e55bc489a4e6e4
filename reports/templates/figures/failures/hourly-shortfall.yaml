caption: "Average shortfall by hour, all areas, {{ period.label }}"
note: Averages are over failures only. An hour without a bar had none with a known shortfall.
empty: No failure has a known shortfall.
query: |
  select if(direction = 'up', 'Upward', 'Downward') as direction, hour_ending,
    if(test = 'capacity', 'Capacity', 'Flexibility') as test,
    ratio(sum(sized_failures * exact(average_shortfall_mw)::decimal(38, 6)), sum(sized_failures)) as average_shortfall_mw
  from failures_by_hour
  where direction in (select direction from failures_by_hour where sized_failures > 0)
  group by all order by direction desc, hour_ending, test
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, position: group, y: average_shortfall_mw, series: test}
