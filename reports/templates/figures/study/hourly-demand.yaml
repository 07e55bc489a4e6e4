title: >-
  {% assign peak = metrics.peak_hours | where: 'quantity', 'demand change' | where: 'market', 'HASP-RTD' | first %}
  {% if peak and peak.peak_mw != 0 %}In the period, demand {% if peak.peak_mw < 0 %}fell{% else %}rose{% endif %} by a
  mean
  of {{ peak.peak_mw | abs | mw }} in hour ending {{ peak.hour_ending | number }}{% endif %}
caption: "Mean fall in demand from HASP to RTD by hour and month, {{ focus.area_name }}"
note: >-
  Below zero, demand rose. A cell has the color of the market with more demand. The figure's file has each hour's
  quartiles of the change.
empty: The data holds no such values for this area, or only zeros.
query: |
  select 'Hour ending ' || hour_ending as hour, span as month, -mean_mw as fall_mw,
    * exclude (area, quantity, market, span)
  from trend_hourly_distributions where quantity = 'demand change'
  qualify bool_or(min_mw <> 0 or max_mw <> 0) over ()
  order by hour_ending, span
heat: {row: hour, column: month, value: fall_mw, decimals: 0, unit: MW, hide_empty: true, labels: {none: No change},
  color: HASP, negative_color: RTD}
