caption: "{{ direction | capitalize }}ward failures by test, {{ period.label }}"
note: The number after each bar counts the intervals with a failure. Areas with none are left out.
empty: "There was no {{ direction }}ward failure."
empty_is_finding: "{% assign tested = metrics.tested_areas | where: 'direction', direction %}{% if tested.size > 0 %}true{% else %}false{% endif %}"
query: |
  select area, area_name, capacity_only + flexibility_only + "both" as intervals,
    percent_of(flexibility_only, intervals) as flexibility_only_percent,
    percent_of(capacity_only, intervals) as capacity_only_percent,
    percent_of("both", intervals) as both_percent
  from failure_concurrence join area_labels using (area)
  where direction = $direction and intervals > 0
  order by intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals with a failure}
  layers:
    - mark: bar
      y: {flexibility_only_percent: Flexibility only, capacity_only_percent: Capacity only, both_percent: Both tests}
      color: {Both tests: grey}
      label: intervals
