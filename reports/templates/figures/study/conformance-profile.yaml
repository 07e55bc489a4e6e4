title: >-
  {% assign peak = metrics.peak_hours | where: 'quantity', 'conformance' | where: 'market', rows.first.market | first %}
  {% if peak and peak.peak_mw != 0 %}In the period, conformance reached a mean of
  {{ peak.peak_mw | signed }} megawatts in its peak hour{% endif %}
caption: "Mean load conformance by hour, {{ focus.area_name }}, {{ period.label }}"
empty: The data holds no conformance for this area, or only zeros.
query: |
  select market,
    case market when 'HASP' then 'Hour-ahead' when 'FMM' then 'Fifteen-minute' else 'Five-minute' end as market_name,
    hour_ending, intervals, average_mw
  from conformance_profile semi join focus_area using (area)
  where market <> 'ADVISORY'
  qualify bool_or(average_mw <> 0) over ()
  order by market_order(market), hour_ending
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Megawatts}
  layers:
    - {mark: line, y: average_mw, series: market_name, markers: true,
       color: {Hour-ahead: HASP, Fifteen-minute: FMM, Five-minute: RTD}}
