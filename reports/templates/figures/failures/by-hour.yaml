caption: "Failures by hour, all areas, {{ period.label }}"
empty: No hour had a failure.
query: |
  select if(direction = 'up', 'Upward', 'Downward') as direction, hour_ending,
    if(test = 'capacity', 'Capacity', 'Flexibility') as test, sum(failures) as failures
  from failures_by_hour
  where direction in (select direction from failures_by_hour where failures > 0)
  group by all order by direction desc, hour_ending, test
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Failures}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, y: failures, series: test}
