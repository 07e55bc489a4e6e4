caption: Failure rates by month, all areas together
note: An area counts in a month if it has results for at least 99% of it.
query: |
  select month, capitalised(direction) || 'ward ' || test as rate, area_count, intervals, failures, failure_percent
  from pooled_failure_rates
  order by direction desc, test desc, month
chart:
  x: {column: month, type: month}
  y: {title: Percent of tests}
  layers:
    - {mark: line, y: failure_percent, series: rate, markers: true}
