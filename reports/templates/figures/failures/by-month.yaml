title: >-
  {% assign latest = rows | sort: 'month' | reverse | tied: 'month' %}
  {% assign top = latest | sort: 'failure_percent' | reverse | tied: 'failure_percent' %}
  {% if top.size == 1 and latest.size > 1 %}In {{ top.first.month | month }}, areas failed the
  {{ top.first.rate | downcase }} test most often{% endif %}
caption: Failure rates by month and test, all areas together
note: An area counts in a month if it has results for at least 99% of it.
query: |
  select month, capitalised(direction) || 'ward ' || test as rate, area_count, intervals, failures, failure_percent
  from pooled_failure_rates
  order by direction desc, test desc, month
chart:
  height: compact
  x: {column: month, type: month}
  y: {title: Percent of tests}
  layers:
    - {mark: line, y: failure_percent, series: rate, markers: true,
      where: {rate: [Upward flexibility, Upward capacity]}}
    - {mark: line, y: failure_percent, series: rate, markers: true, dash: true,
      where: {rate: [Downward flexibility, Downward capacity]}}
