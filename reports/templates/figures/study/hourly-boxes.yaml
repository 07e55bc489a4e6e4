# Argument: quantity, conformance (by market and year) or demand change (by month).
caption: >-
  {% if quantity == 'conformance' %}Load conformance by hour and year{% else %}Change in demand from HASP to RTD by hour
  and month{% endif %}, {{ focus.area_name }}
note: >-
  A box spans the quartiles, with the median as a line and the mean as a dot. Whiskers end within 1.5 box heights.
  {% if quantity == 'conformance' %}A year has only its months of the trend.{% endif %}
empty: The data holds no such values for this area.
query: |
  select
    if(quantity = 'conformance', market || ', ' || span, strftime(try_strptime(span, '%Y-%m'), '%B %Y')) as panel,
    * exclude (area, quantity, span)
  from trend_hourly_distributions
  where quantity = $quantity
  order by market_order(market), span, hour_ending
chart:
  x: {column: hour_ending, type: hour}
  y: {title: MW}
  panels: {column: panel, across: "{% if rows.size > 144 %}3{% elsif rows.size > 72 %}2{% else %}1{% endif %}"}
  layers:
    - {mark: box, low: low_whisker_mw, q1: q1_mw, median: median_mw, q3: q3_mw, high: high_whisker_mw, mean: mean_mw,
      series: market}
