caption: "Failures by day, all areas, {{ period.label }}"
empty: No day had a failure.
query: |
  select if(direction = 'up', 'Upward', 'Downward') as direction, trade_date,
    if(test = 'capacity', 'Capacity', 'Flexibility') as test, percent_of(sum(failures), sum(intervals)) as failure_percent
  from failures_by_day
  where direction in (select direction from failures_by_day where failures > 0)
  group by all order by direction desc, trade_date, test
chart:
  x: {column: trade_date, type: date}
  y: {title: Percent of tested intervals}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, position: group, y: failure_percent, series: test}
