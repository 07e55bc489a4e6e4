caption: Failures removed against extra capability, {{ period.label }}
note: Each point is a shortfall that occurred. An amount between two points removes no more than the smaller does.
empty: Its failures have too few different sizes for a curve.
query: |
  select capitalised(test) || ', ' || direction as test_name, extra_mw, removed, removed_percent
  from avoidance_curve semi join requested_area using (area)
  qualify min(extra_mw) over (partition by test, direction) < max(extra_mw) over (partition by test, direction)
  order by direction desc, test desc, extra_mw
chart:
  height: compact
  x: {column: extra_mw, type: number, title: Extra capability (MW), min: 0}
  y: {title: Percent of failures removed, max: 100}
  layers:
    - mark: point
      y: removed_percent
      series: test_name
      color: {"Flexibility, up": orange, "Capacity, up": blue, "Flexibility, down": sand, "Capacity, down": sky}
