caption: Failures by month
note: A month without a bar had no failure, or no results.
empty: The data has no failure in more than one month.
query: |
  select month, capitalised(test) || ', ' || direction as test_name, "percent" as failure_percent
  from failure_rates semi join requested_area using (area)
  qualify min(month) over () < max(month) over () and max(failures) over (partition by test, direction) > 0
  order by direction desc, test desc, month
chart:
  height: compact
  x: {column: month, type: month}
  y: {title: Percent of tested intervals}
  layers:
    - mark: bar
      position: group
      y: failure_percent
      series: test_name
      color: {"Flexibility, up": orange, "Capacity, up": blue, "Flexibility, down": sand, "Capacity, down": sky}
