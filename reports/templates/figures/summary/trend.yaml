title: >-
  {% assign top = rows | sort: 'failure_percent' | reverse | tied: 'failure_percent' %}
  {% if top.size == 1 %}Of these months, {{ top.first.month | month }} had the highest failure rate{% endif %}
caption: Intervals with a failure, by month, all areas together
note: Each month counts the areas that have full results for it, so an area that joins can move the rate.
query: |
  select month, area_count, tested_intervals, failure_intervals, failure_percent,
    if(is_in_period, 'This report', 'Earlier months') as months
  from market_failures_by_month
  order by month
chart:
  height: compact
  x: {column: month, type: month}
  y: {title: Percent of tested intervals}
  layers:
    - {mark: bar, y: failure_percent, series: months, color: {This report: failed, Earlier months: silver}}
