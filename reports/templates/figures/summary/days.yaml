title: >-
  {% assign top = rows | where: 'failures' | sort: 'failures' | reverse | tied: 'failures' %}
  {% assign days = top | map: 'trade_date' | uniq %}
  {% if days.size == 1 %}The worst day for any one test was {{ days.first | day }}{% endif %}
caption: "Failed tests by day, all areas together, {{ period.label }}"
query: |
  select trade_date, capitalised(direction) || 'ward ' || test as kind, failures
  from market_failures_by_day
  order by direction desc, test desc, trade_date
chart:
  height: compact
  x: {column: trade_date, type: date}
  y: {title: Failed tests}
  layers:
    - {mark: bar, y: failures, series: kind}
