# Argument: quantity, transfer or demand.
caption: >-
  {% if quantity == 'transfer' %}Buy-back of transfers{% else %}Changes in demand{% endif %} between markets on the
  sample days, {{ focus.area_name }}
note: Each change is the later market less the earlier one.
empty: No interval of the sample days has values in two markets.
query: |
  select
    trade_date,
    interval_start,
    any_value(change_mw) filter (step = 'HASP-FMM') as hasp_to_fmm_mw,
    any_value(change_mw) filter (step = 'FMM-RTD') as fmm_to_rtd_mw,
    any_value(change_mw) filter (step = 'HASP-RTD') as hasp_to_rtd_mw
  from sample_day_changes
  where quantity = $quantity
  group by all
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 2}
  layers:
    - mark: bar
      y: {hasp_to_fmm_mw: HASP to FMM, fmm_to_rtd_mw: FMM to RTD}
      color: {HASP to FMM: orange, FMM to RTD: sky}
    - {mark: step, y: hasp_to_rtd_mw, name: HASP to RTD, color: black}
