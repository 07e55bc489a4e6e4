caption: "What met the load conformance of {{ focus.area_name }}, on average in the model"
note: >-
  Each change is the benchmark run minus the run without conformance, and before rounding the five sum to the
  conformance. Imports are over interties, hourly or not. Only solved intervals with conformance count.
empty: No solved case had any conformance.
query: |
  select market || ', ' || direction || 'ward' || if(days = 'all', '', ', no outliers') as label, * exclude (area,
    export_change_mw, is_leading, cases, median_transfer_percent)
  from conformance_effects order by market_order(market), direction desc, days
table:
  columns:
    - {column: label, title: Conformance}
    - {column: intervals, title: Intervals}
    - {column: average_conformance_mw, title: Size, unit: MW}
    - {column: transfer_change_mw, title: Net transfer, unit: MW, group: Met by}
    - {column: generation_change_mw, title: Generation, unit: MW, group: Met by}
    - {column: import_change_mw, title: Imports, unit: MW, group: Met by}
    - {column: export_reduction_mw, title: Export cuts, unit: MW, group: Met by}
    - {column: relaxation_change_mw, title: Relaxation, unit: MW, group: Met by}
    - {column: transfer_percent, title: Transfer share, unit: "%"}
