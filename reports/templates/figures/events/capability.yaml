# Arguments: day; test, capacity or flexibility; by, type or fuel. Without resources, the area's total is shown.
# With hours: worst, an event day with failures is cut to the hours around them.
defaults: {hours: all}
title: >-
  {% assign failed = rows | where: 'layer', 'failed' %}
  {% assign supply = rows | where: 'layer', 'supply' | where: 'mw' | sort: 'mw' %}
  {% assign top = supply.last %}
  {% assign drain = supply.first.mw | abs %}
  {% if by == 'fuel' and supply.first.mw < 0 and drain > top.mw %}In these hours, the largest loss of ramp came from
  {{ supply.first.series | downcase }}
  {% elsif by == 'fuel' %}In these hours, {{ top.series | downcase }} peaked at more
  {% if test == 'capacity' %}bid range{% else %}ramp{% endif %} than any other source
  {% elsif failed.size > 0 %}In these hours, the {{ test }} test was first failed at
  {{ failed.first.interval_start | time }}{% else %}No failure of the {{ test }} test is recorded in these hours
  {% endif %}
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
  select layer, series, interval_start, mw, area, test, grouped_by
  from capability_stacks
  where trade_date = $day::date and test = $test and grouped_by = $by
    and ($hours = 'all' or exists (
      from event_day_facts as event
      where event.trade_date = $day::date and interval_start >= close_up_start and interval_start < close_up_end))
  order by layer desc, series, interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Failed, where: {layer: failed}}
    - {mark: bar, y: mw, series: series, where: {layer: supply},
      color: {Generation: "{{ test }} 85%", All resources: "{{ test }} 85%", Generation out of reach: silver}}
    - {mark: step, y: mw, series: series, where: {layer: other}, color: black, dash: true}
    - {mark: step, y: mw, series: series, where: {layer: requirement}, color: black}
