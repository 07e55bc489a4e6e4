caption: Average requirements and coverage, {{ period.label }}
note: Change is mosaic less histogram. Each method is averaged over the five-minute intervals in which it has a requirement.
empty: No interval has both a requirement and a five-minute forecast.
query: |
  select area_name,
    h.average_up_mw as histogram_up_mw, m.average_up_mw as mosaic_up_mw, m.average_up_mw - h.average_up_mw as up_change_mw,
    h.average_down_mw as histogram_down_mw, m.average_down_mw as mosaic_down_mw,
    m.average_down_mw - h.average_down_mw as down_change_mw,
    h.coverage_percent as histogram_percent, m.coverage_percent as mosaic_percent,
    m.coverage_percent - h.coverage_percent as change_points
  from (from uncertainty_coverage where method = 'histogram') as h
  full join (from uncertainty_coverage where method = 'mosaic') as m using (area)
  join area_directory using (area)
  order by area_name
table:
  columns:
    - {column: area_name, title: Area}
    - {column: histogram_up_mw, title: Hist., group: Upward (MW), decimals: 1}
    - {column: mosaic_up_mw, title: Mosaic, group: Upward (MW), decimals: 1}
    - {column: up_change_mw, title: Change, group: Upward (MW), format: signed, decimals: 1}
    - {column: histogram_down_mw, title: Hist., group: Downward (MW), decimals: 1}
    - {column: mosaic_down_mw, title: Mosaic, group: Downward (MW), decimals: 1}
    - {column: down_change_mw, title: Change, group: Downward (MW), format: signed, decimals: 1}
    - {column: histogram_percent, title: Hist., group: Coverage (%), decimals: 1}
    - {column: mosaic_percent, title: Mosaic, group: Coverage (%), decimals: 1}
    - {column: change_points, title: Change, group: Coverage (%), format: signed, decimals: 1}
