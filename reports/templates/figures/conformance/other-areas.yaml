title: >-
  {% assign sorted = rows | where: 'average_mw' | sort: 'average_mw' %}
  {% assign fall = sorted.first.average_mw | abs %}
  {% if sorted.last.average_mw > fall %}{% assign most = sorted.last %}{% else %}{% assign most = sorted.first %}
  {% endif %}Among the other areas, {{ most.area_name }} reached the largest hourly average
caption: "Average load conformance by hour, other areas, {{ period.label }}"
note: >-
  Each average is over all of the period's intervals in that hour, zeros included. Areas whose conformance averaged
  under 1 MW in size in every market are left out. Each panel has its own scale.
  Where markets agree, one line hides another.
empty: No other area's conformance averaged 1 MW or more in size.
empty_is_finding: true
query: |
  select area, area_name, market, hour_ending, average_mw
  from conformance_profile join area_labels using (area)
  semi join (from conformance_activity where is_material and market <> 'ADVISORY') using (area)
  where area <> $lead_area and market <> 'ADVISORY'
  order by lower(area_name), area, market_order(market), hour_ending
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: area_name, free_y: true}
  layers:
    - {mark: line, y: average_mw, series: market}
