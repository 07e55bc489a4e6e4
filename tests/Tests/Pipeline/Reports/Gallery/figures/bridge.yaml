caption: A bridge
query: |
  select *, high - low as change from (values ('Load in the test', 'Total', 0, 2400), ('Conformance', 'Conformance', 2400, 2750),
    ('Pump load', 'Pump load', 2750, 2900), ('Losses', 'Losses', 2900, 2899), ('Demand in the market', 'Total', 0, 2899))
    as steps (step, kind, low, high)
chart:
  height: compact
  x: {column: step}
  y: {title: MW}
  layers:
    - {mark: range, low: low, high: high, series: kind, label: change}
