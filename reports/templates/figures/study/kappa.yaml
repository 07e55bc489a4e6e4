caption: "Lost ramp capability and κ, {{ focus.area_name }}"
note: κ is the summed loss over the summed conformance of the starting intervals. A negative loss is a gain.
empty: No hour starts from a solved FMM case with upward conformance.
query: |
  select 'T+' || horizon_minutes::double as horizon, * exclude (area) from lost_ramp_by_horizon order by horizon_minutes
table:
  columns:
    - {column: horizon, title: Horizon}
    - {column: hours, title: Hours}
    - {column: average_conformance_mw, title: Mean conformance, unit: MW}
    - {column: average_lost_mw, title: Mean, unit: MW, group: Capability lost}
    - {column: median_lost_mw, title: Median, unit: MW, group: Capability lost}
    - {column: most_lost_mw, title: Most, unit: MW, group: Capability lost}
    - {column: kappa, title: κ, decimals: 2}
