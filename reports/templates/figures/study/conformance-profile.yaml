caption: "Mean load conformance by hour, {{ focus.area_name }}, {{ period.label }}"
empty: The data holds no conformance for this area.
query: |
  select market, hour_ending, intervals, average_mw
  from conformance_profile semi join focus_area using (area)
  where market <> 'ADVISORY'
  order by market_order(market), hour_ending
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  layers:
    - {mark: line, y: average_mw, series: market, markers: true}
