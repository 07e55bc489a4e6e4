title: >-
  {% assign top = rows | where: 'failure_percent' | sort: 'failure_percent' | reverse | tied: 'failure_percent' %}
  {% if top.size == 1 %}{{ top.first.direction }} {{ top.first.test | downcase }} failures reached the highest daily
  rate, on {{ top.first.trade_date | day }}{% endif %}
caption: "Failures by day, all areas, {{ period.label }}"
empty: No day had a failure.
query: |
  select capitalised(direction) || 'ward' as direction, trade_date, capitalised(test) as test, failure_percent
  from market_failures_by_day
  semi join (from market_failures_by_day where failures > 0) as drawn using (direction)
  order by direction desc, trade_date, test
chart:
  x: {column: trade_date, type: date}
  y: {title: Percent of tested intervals}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, position: group, y: failure_percent, series: test}
