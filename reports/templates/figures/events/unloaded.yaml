title: >-
  {% for all in metrics.unloaded_capacity_summary %}Net imports exceeded unloaded capacity in
  {{ all.exceeding | number_or_none }} of {{ all.intervals | count: 'interval' }}{% endfor %}
caption: "Unloaded capacity, net imports and the imbalance requirement, {{ focus.area_name }}"
note: Net imports are the advisory ones known when the test ran, where the data has them, and otherwise the FMM's.
empty: The data holds no test inputs for the event days.
query: |
  select trade_date, interval_start, net_import_mw, bid_range_mw, imbalance_mw, with_uncertainty_mw, imports_exceed
  from unloaded_capacity order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 1}
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Exceeded, color: grey, where: {imports_exceed: true}}
    - {mark: bar, y: net_import_mw, name: Net imports}
    - {mark: step, y: bid_range_mw, name: Unloaded capacity, color: capacity}
    - {mark: step, y: imbalance_mw, name: Imbalance, color: black}
    - {mark: step, y: with_uncertainty_mw, name: Imbalance with uncertainty, color: black, dash: true}
