title: >-
  {% assign peak = metrics.peak_hours | where: 'quantity', 'conformance' | where: 'market', rows.first.market | first %}
  {% if peak and peak.peak_mw != 0 %}In the period, {{ peak.market }} conformance reached a mean of
  {{ peak.peak_mw | signed_mw }} in hour ending {{ peak.hour_ending | number }}{% endif %}
caption: "Load conformance by hour and year, {{ focus.area_name }}"
note: >-
  A box spans the quartiles, with the median as a line and the mean as a dot. Whiskers end within 1.5 box heights.
  A year has only its months of the trend.
empty: The data holds no such values for this area, or only zeros.
query: |
  select market || ', ' || span as panel, * exclude (area, quantity, span)
  from trend_hourly_distributions
  where quantity = 'conformance'
  qualify bool_or(min_mw <> 0 or max_mw <> 0) over ()
  order by market_order(market), span, hour_ending
chart:
  x: {column: hour_ending, type: hour}
  y: {title: MW}
  panels: {column: panel, across: "{% if rows.size > 72 %}2{% else %}1{% endif %}"}
  layers:
    - {mark: box, low: low_whisker_mw, q1: q1_mw, median: median_mw, q3: q3_mw, high: high_whisker_mw, mean: mean_mw,
      series: market}
