# Argument: quantity, transfer or demand.
title: >-
  {% assign deepest = metrics.sample_day_changes | where: 'quantity', quantity | where: 'step', 'HASP-RTD'
    | where: 'change_mw' | sort: 'change_mw' | first %}{% if deepest.change_mw < 0 %}RTD's {{ quantity
    }} fell as much as
  {{ deepest.change_mw | abs | mw }} below HASP's, on {{ deepest.interval_start | day }}
  {% elsif deepest %}RTD's {{ quantity }} never fell below HASP's{% endif %}
caption: >-
  {% if quantity == 'transfer' %}Buy-back of transfers{% else %}Changes in demand{% endif %} between markets on the
  sample days, {{ focus.area_name }}
note: Each change is the later market minus the earlier one.
empty: No interval of the sample days has values in two markets.
query: |
  select
    trade_date,
    interval_start,
    any_value(change_mw) filter (step = 'HASP-FMM') as hasp_to_fmm_mw,
    any_value(change_mw) filter (step = 'FMM-RTD') as fmm_to_rtd_mw,
    any_value(change_mw) filter (step = 'HASP-RTD') as hasp_to_rtd_mw,
    hasp_to_rtd_mw < 0 and hasp_to_rtd_mw = min(hasp_to_rtd_mw) over () as is_deepest
  from sample_day_changes
  where quantity = $quantity
  group by trade_date, interval_start
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 2}
  layers:
    - mark: bar
      y: {hasp_to_fmm_mw: HASP to FMM, fmm_to_rtd_mw: FMM to RTD}
      color: {HASP to FMM: FMM, FMM to RTD: RTD}
    - {mark: step, y: hasp_to_rtd_mw, name: HASP to RTD, color: black}
    - {mark: rule, x: interval_start, name: Deepest fall, color: black, dash: true, where: {is_deepest: "true"}}
