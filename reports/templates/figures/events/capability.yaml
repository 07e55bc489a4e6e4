# Arguments: day; test, capacity or flexibility; by, type or fuel. Without resources, the area's total is shown.
caption: >-
  {% assign totals = rows | where: 'series', 'All resources' %}{% if test == 'capacity' %}Bid range{% else %}Ramp
  capability{% endif %}{% if totals.size == 0 %} by {{ by }}{% endif %} against the upward {{ test }}
  requirement, {{ focus.area_name }}, {{ day | day }}
note: >-
  {% assign unreachable = rows | where: 'series', 'Generation out of reach' %}{% if unreachable.size > 0 %}Generation
  out of reach counts in the capacity test, but could not start
  or ramp in time.{% elsif test == 'flexibility' %}A negative bar is a fall in a fixed schedule or in forecast
  output.{% endif %}
empty: "The data holds no {% if by == 'fuel' %}resources{% else %}test inputs{% endif %} for this day."
query: |
  select layer, series, interval_start, mw
  from capability_stacks
  where trade_date = $day::date and test = $test and grouped_by = $by
  order by layer desc, series, interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: bar, y: mw, series: series, where: {layer: supply}, color: {Generation: mint,
      Generation out of reach: silver}}
    - {mark: step, y: mw, series: series, where: {layer: requirement}, color: black}
    - {mark: step, y: mw, series: series, where: {layer: other}, color: black, dash: true}
