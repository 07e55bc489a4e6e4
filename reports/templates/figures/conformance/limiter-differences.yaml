caption: Intervals in which the two limiters differ, largest infeasibility first
note: >-
  Positive infeasibility is undersupply. C is the enhanced limiter's measure; it triggers when C and the infeasibility
  have opposite signs.
empty: The limiters never differ.
query: |
  select area, area_name, market, interval_start, infeasibility_mw, conformance_mw, capability_mw,
    if(original_triggers, 'Original', 'Enhanced') as triggered
  from limiter join area_labels using (area)
  where original_triggers <> enhanced_triggers
  order by abs(infeasibility_mw) desc, area, market, interval_start
table:
  limit: 15
  columns:
    - {column: area_name, title: Area}
    - {column: market, title: Market}
    - {column: interval_start, title: Interval}
    - {column: infeasibility_mw, title: Infeasibility, unit: MW}
    - {column: conformance_mw, title: Conformance, unit: MW}
    - {column: capability_mw, title: C, unit: MW}
    - {column: triggered, title: Triggers}
