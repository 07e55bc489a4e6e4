title: >-
  {% assign totals = metrics.failure_totals | where: 'direction', direction | sort: 'failures' %}
  {% if totals.last.failures > totals.first.failures %}Areas failed the {{ direction }}ward {{ totals.last.test }} test
  more often than the {{ totals.first.test }} test{% endif %}
caption: "{{ direction | capitalize }}ward failures by test, {{ period.label }}"
note: The number after each bar counts the intervals with a failure. Areas with none are left out.
empty: "There was no {{ direction }}ward failure."
empty_is_finding: >-
  {% assign tested = metrics.failure_totals | where: 'direction', direction %}
  {% if tested.size > 0 %}true{% else %}false{% endif %}
query: |
  select area, area_name, intervals, flexibility_only_percent, capacity_only_percent, both_percent
  from failure_concurrence_shares join area_labels using (area)
  where direction = $direction and intervals > 0
  order by intervals desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of intervals with a failure}
  layers:
    - mark: bar
      y: {flexibility_only_percent: Flexibility only, capacity_only_percent: Capacity only, both_percent: Both tests}
      color: {Both tests: both 155%}
      label: intervals
