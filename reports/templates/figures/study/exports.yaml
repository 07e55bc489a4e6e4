title: >-
  {% assign row = metrics.export_summary.first %}{% if row %}Low-priority exports outweighed RTD's net import in
  {{ row.exporting_hours | number_or_none }} of {{ row.hours | count: 'hour' }}{% endif %}
caption: "Hourly exports against RTD transfers, {{ focus.area_name }}"
note: Imports are above zero and exports below. The transfer is the mean of the hour's twelve.
empty: The area had no static intertie bids on these days.
query: |
  select trade_date, interval_start, rtd_transfer_mw, -self_scheduled_export_mw as self_scheduled_mw,
    -economic_export_mw as economic_mw, net_import_mw
  from exports_against_transfers join calendar using (interval_start)
  semi join (from study_days where has_offers) using (trade_date)
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date, across: 3}
  layers:
    - mark: bar
      y: {rtd_transfer_mw: RTD transfer, self_scheduled_mw: Real-time self-scheduled exports,
        economic_mw: Economic exports}
      color: {RTD transfer: RTD, Real-time self-scheduled exports: exports 62%, Economic exports: exports 30%}
    - {mark: step, y: net_import_mw, name: Net}
