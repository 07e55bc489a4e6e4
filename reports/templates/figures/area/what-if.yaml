caption: The surcharge that opting in would have brought, which was never paid, {{ period.label }}
note: >-
  The low estimate charges the imports that really flowed. The high one charges the whole shortfall whenever imports
  were held at the limit, since more would have flowed. The shortage is what the five-minute market lacked then, and so
  the most that opting in could have met.
empty: No upward failure on a day without an opt-in can be priced.
query: |
  select failure_intervals, priced_intervals, priced.surcharge_low, priced.surcharge_high, limited_intervals,
  shortage_mwh
  from priced_what_if as priced join assistance_what_if using (area) semi join requested_area using (area)
table:
  hide_empty: true
  columns:
    - {column: failure_intervals, title: Failed, group: Upward intervals}
    - {column: priced_intervals, title: Priced, group: Upward intervals}
    - {column: surcharge_low, title: Low, format: money, group: Surcharge never paid}
    - {column: surcharge_high, title: High, format: money, group: Surcharge never paid}
    - {column: limited_intervals, title: Five-minute runs, group: At the limit}
    - {column: shortage_mwh, title: Shortage, unit: MWh, group: At the limit}
