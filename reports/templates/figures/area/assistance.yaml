caption: Imports added by opting in, and their estimated cost, {{ period.label }}
empty: The data shows no upward failure on a day when it had opted in.
query: |
  select days_opted_in, failure_intervals, max_added_mw, claims.* exclude (area)
  from assistance join assistance_claims as claims using (area) semi join requested_area using (area)
  where failure_intervals > 0
table:
  hide_empty: true
  columns:
    - {column: days_opted_in, title: Days opted in}
    - {column: failure_intervals, title: Failed intervals, qualifier: count_is}
    - {column: max_added_mw, title: Most, unit: MW, qualifier: added_is, group: Added imports}
    - {column: added_mwh, title: Total, unit: MWh, qualifier: added_is, group: Added imports}
    - {column: cost, title: Cost, format: money, qualifier: cost_is, up_to: cost_to}
    - {column: cost_per_added_mwh, title: Cost per added MWh, format: money}
