caption: "Average change in demand from HASP to RTD, by cause, {{ period.label }}"
note: The number after each bar is the net change. An adder contributes only in the intervals in which both markets have it.
empty: No interval has both an hour-ahead and a five-minute load forecast.
query: |
  select area, area_name, load_change_mw, conformance_change_mw, pump_load_change_mw, loss_change_mw, demand_change_mw
  from demand_changes join area_directory using (area)
  where step = 'HASP-RTD'
  order by lower(area_name), area
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: MW}
  layers:
    - mark: bar
      y: {load_change_mw: Load forecast, conformance_change_mw: Conformance, pump_load_change_mw: Pump load, loss_change_mw: Losses}
      label: demand_change_mw
      format: signed
