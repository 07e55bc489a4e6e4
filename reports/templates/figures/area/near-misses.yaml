caption: Near misses by hour, {{ period.label }}
empty: It had no near miss.
query: |
  select hour_ending, capitalised(test) || ', ' || direction as test_name, near_miss_count
  from near_misses semi join requested_area using (area)
  qualify max(near_miss_count) over (partition by test, direction) > 0
  order by direction desc, test desc, hour_ending
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Near misses}
  layers:
    - mark: bar
      y: near_miss_count
      series: test_name
      color: {"Flexibility, up": orange, "Capacity, up": blue, "Flexibility, down": sand, "Capacity, down": sky}
