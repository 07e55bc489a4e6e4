caption: "Change in demand between markets, {{ period.label }}"
note: >-
  The later market minus the earlier one, in MW, over the intervals that both have. SD is the standard deviation.
  results/demand-changes.csv has the counts and the medians.
empty: No interval has a load forecast from two markets.
query: |
  select area, area_name,
    max(demand_change_mw) filter (step = 'HASP-FMM') as hasp_fmm_mean_mw,
    max(stdev_mw) filter (step = 'HASP-FMM') as hasp_fmm_stdev_mw,
    max(demand_change_mw) filter (step = 'FMM-RTD') as fmm_rtd_mean_mw,
    max(stdev_mw) filter (step = 'FMM-RTD') as fmm_rtd_stdev_mw,
    max(demand_change_mw) filter (step = 'HASP-RTD') as hasp_rtd_mean_mw,
      max(stdev_mw) filter (step = 'HASP-RTD') as hasp_rtd_stdev_mw
  from demand_changes join area_labels using (area)
  group by area, area_name order by lower(area_name), area
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: hasp_fmm_mean_mw, title: Mean, format: signed, decimals: 1, group: HASP to FMM}
    - {column: hasp_fmm_stdev_mw, title: SD, decimals: 1, group: HASP to FMM}
    - {column: fmm_rtd_mean_mw, title: Mean, format: signed, decimals: 1, group: FMM to RTD}
    - {column: fmm_rtd_stdev_mw, title: SD, decimals: 1, group: FMM to RTD}
    - {column: hasp_rtd_mean_mw, title: Mean, format: signed, decimals: 1, group: HASP to RTD}
    - {column: hasp_rtd_stdev_mw, title: SD, decimals: 1, group: HASP to RTD}
