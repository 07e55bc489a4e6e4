caption: Imports added by opting in, and their estimated cost, {{ period.label }}
empty: It failed no upward test on a day when it had opted in.
query: |
  select days_opted_in, failure_intervals, max_added_mw, added_mwh, cost, cost_per_added_mwh
  from assistance semi join requested_area using (area) where failure_intervals > 0
table:
  hide_empty: true
  columns:
    - {column: days_opted_in, title: Days opted in}
    - {column: failure_intervals, title: Failed intervals}
    - {column: max_added_mw, title: Most, unit: MW, group: Added imports}
    - {column: added_mwh, title: Total, unit: MWh, group: Added imports}
    - {column: cost, title: Cost, format: money}
    - {column: cost_per_added_mwh, title: Cost per added MWh, format: money}
