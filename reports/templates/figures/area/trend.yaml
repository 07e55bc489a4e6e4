title: >-
  {% assign top = rows | sort: 'percent' | last %}The highest monthly failure rate was
  {{ top.percent | percent: 2 }}, for {{ top.direction }}ward {{ top.test }} in {{ top.month | month }}
caption: Failures by month
note: A month without a bar had no failure, or no results.
empty: The data has no failure in more than one month.
query: |
  select area, month, test, direction, capitalised(test) || ', ' || direction as test_name, "percent",
    month >= strftime(first_day, '%Y-%m') and min(month) over () < strftime(first_day, '%Y-%m') as in_period
  from failure_rates semi join requested_area using (area) cross join report_period
  qualify min(month) over () < max(month) over () and max(failures) over (partition by test, direction) > 0
  order by direction desc, test desc, month
chart:
  height: compact
  x: {column: month, type: month}
  y: {title: Percent of tested intervals}
  layers:
    - {mark: shade, x: month, name: This period, color: grey, where: {in_period: "true"}}
    - {mark: bar, position: group, y: percent, series: test_name}
