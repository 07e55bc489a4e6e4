caption: "Estimated cost of assistance, {{ period.label }}"
note: >-
  These are estimates from market data, not settlements. The surcharge is due even when opting in added no imports.
  {% assign total = metrics.assistance_summary | where: 'area', 'all' | first %}{% if total.assumes_cap %}Where the data
  gives no cap on bids, they are at the usual {{ settings.default_bid_cap | money }} cap, or up to $2,000 where prices
  passed it.{% endif %}
empty: No area was opted in.
query: |
  select area, area_name, failure_intervals, claims.* exclude (area)
  from assistance join assistance_claims as claims using (area) join area_labels using (area)
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: failure_intervals, title: Failed intervals, qualifier: count_is}
    - {column: added_mwh, title: Added imports, unit: MWh, qualifier: added_is}
    - {column: cost, title: Cost, format: money, qualifier: cost_is, up_to: cost_to}
    - {column: cost_per_added_mwh, title: Cost per added MWh, format: money}
