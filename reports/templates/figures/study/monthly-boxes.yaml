# Argument: quantity, conformance or import capability.
title: >-
  {% assign span = metrics.trend_spans | where: 'quantity', quantity | where: 'market', rows.first.market | first %}
  {% if quantity != 'conformance' %}{% assign least = rows | sort: 'min_mw' | first %}Import capability
  {% if least.min_mw > 0 %}was never below {{ least.min_mw | mw }}{% else %}ran out at times, as in
  {{ least.month | month }}{% endif %}
  {% elsif span.lowest_mean_mw == span.highest_mean_mw %}{{ span.market }} conformance averaged
  {{ span.lowest_mean_mw | signed_mw }}
  {% elsif span.lowest_mean_mw > 0 %}On average, operators raised {{ span.market }} demand in every month
  {% elsif span.highest_mean_mw < 0 %}On average, operators lowered {{ span.market }} demand in every month
  {% else %}{{ span.market }} conformance had no steady direction from month to month{% endif %}
caption: "{{ quantity | capitalize }} by month, {{ focus.area_name }}"
note: A box spans the quartiles, with the median as a line and the mean as a dot. Whiskers reach the month's extremes.
empty: The data holds no such values for this area, or only zeros.
query: |
  select * exclude (stdev_below_mw, stdev_above_mw), if(market = 'RSE', 'Final test', market) as panel
  from trend_distributions where quantity = $quantity
  qualify bool_or(min_mw <> 0 or max_mw <> 0) over ()
  order by market_order(market), month
chart:
  x: {column: month, type: month}
  y: {title: MW}
  panels: {column: panel, across: 1, free_y: true}
  layers:
    - {mark: box, low: min_mw, q1: q1_mw, median: median_mw, q3: q3_mw, high: max_mw, mean: mean_mw, series: panel,
      color: {Final test: imports}}
