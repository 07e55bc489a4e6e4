title: >-
  {% assign top = rows | where: 'fmm_conformance_mw' | sort: 'fmm_conformance_mw' | reverse
  | tied: 'fmm_conformance_mw' %}
  {% if top.first.fmm_conformance_mw > 0 %}Operators raised demand by up to {{ top.first.fmm_conformance_mw | mw }} on
  these days{% elsif top.size > 0 %}Operators did not raise demand on these days{% endif %}
caption: "Net imports and load conformance in the FMM, {{ focus.area_name }}"
empty: The data holds no FMM transfers or conformance for the event days.
query: |
  select trade_date, interval_start, fmm_transfer_mw, fmm_conformance_mw, failed_test is not null as has_failed, area
  from event_transfers semi join event_day_facts using (trade_date)
  where interval_start = quarter_hour(interval_start)
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 1}
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Failed an upward test, where: {has_failed: true}}
    - {mark: bar, y: fmm_transfer_mw, name: Net imports}
    - {mark: step, y: fmm_conformance_mw, name: Conformance}
