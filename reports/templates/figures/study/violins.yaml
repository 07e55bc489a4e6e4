# Argument: quantity, transfer or demand change.
title: >-
  {% assign span = metrics.trend_spans | where: 'quantity', quantity | where: 'market', rows.first.market | first %}
  {% if span.lowest_mean_mw == span.highest_mean_mw %}The mean for {{ span.market | replace: '-', ' to ' }} was
  {{ span.lowest_mean_mw | signed_mw }}
  {% elsif quantity != 'transfer' %}On average, demand {% if span.highest_mean_mw < 0 %}fell from HASP to RTD in every
  month
  {% elsif span.lowest_mean_mw > 0 %}rose from HASP to RTD in every month
  {% else %}had no steady direction from HASP to RTD{% endif %}
  {% elsif span.lowest_mean_mw > 0 %}On average, {{ span.market }} had net imports in every month
  {% elsif span.highest_mean_mw < 0 %}On average, {{ span.market }} had net exports in every month
  {% elsif span.lowest_mean_mw < 0 and span.highest_mean_mw > 0 %}On average, {{ span.market }} had net imports in some
  months and net exports in others{% endif %}
caption: >-
  Monthly distribution of {% if quantity == 'transfer' %}net transfers{% else %}the
  change in demand from HASP to RTD{% endif %}, {{ focus.area_name }}
note: A violin is widest where values are most common, and its line is the median.
empty: The data holds no such values for this area, or only zeros.
query: |
  select *
  from (
    select 'bin' as layer, quantity, market, month, bin_mw as mw, intervals from trend_histograms
    union all select 'mean', quantity, market, month, mean_mw, intervals from trend_distributions
    union all select 'less', quantity, market, month, stdev_below_mw, intervals from trend_distributions
    union all select 'more', quantity, market, month, stdev_above_mw, intervals from trend_distributions
  )
  where quantity = $quantity
  qualify bool_or(mw <> 0) over ()
  order by market_order(market), month, layer, mw
chart:
  x: {column: month, type: month}
  y: {title: MW}
  panels: {column: market, across: 1}
  layers:
    - {mark: violin, y: mw, count: intervals, series: market, color: {HASP-RTD: grey}, where: {layer: bin}}
    - {mark: point, y: mw, name: Mean and one standard deviation either side, color: black, where: {layer: mean}}
    - {mark: point, y: mw, color: black, where: {layer: less}}
    - {mark: point, y: mw, color: black, where: {layer: more}}
