title: >-
  {% assign sorted = rows | where: 'average_mw' | sort: 'average_mw' %}
  {% assign fall = sorted.first.average_mw | abs %}
  {% if sorted.size > 0 and sorted.last.average_mw < 1 and fall < 1 %}Average conformance was under 1 MW in every hour
  {% elsif sorted.last.average_mw > fall %}Operators raised demand by up to {{ sorted.last.average_mw | mw }} in an
  average day{% elsif fall > 0 %}Operators lowered demand by up to {{ fall | mw }} in an average day{% endif %}
caption: "Average load conformance by hour, {{ rows.first.area_name }}, {{ period.label }}"
note: >-
  Each average is over all of the period's intervals in that hour, zeros included. Where markets agree, one line hides
  another.
empty: The data holds no conformance for these three markets.
query: |
  select area, area_name, market, hour_ending, average_mw
  from conformance_profile join area_labels using (area)
  where area = $lead_area and market <> 'ADVISORY'
  order by market_order(market), hour_ending
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  layers:
    - {mark: line, y: average_mw, series: market, markers: true}
