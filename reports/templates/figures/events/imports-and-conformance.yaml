caption: "Net imports and load conformance in the FMM, {{ focus.area_name }}"
empty: The data holds no FMM transfers or conformance for the event days.
query: |
  select trade_date, interval_start, fmm_transfer_mw, fmm_conformance_mw
  from event_transfers semi join event_day_facts using (trade_date)
  where interval_start = quarter_hour(interval_start)
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 1}
  layers:
    - {mark: bar, y: fmm_transfer_mw, name: Net imports, color: sky}
    - {mark: step, y: fmm_conformance_mw, name: Conformance}
