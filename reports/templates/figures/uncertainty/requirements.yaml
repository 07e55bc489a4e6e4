defaults: {basis: net load}
caption: "Average requirements and coverage{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}"
note: >-
  Change is mosaic minus histogram, before rounding. Each method is averaged over the five-minute intervals in which it
  has a requirement.
empty: No interval has both a requirement and a five-minute forecast.
query: |
  select area_name, changes.* exclude (area)
  from on_basis($basis, uncertainty_method_changes, load_uncertainty_method_changes) as changes
    join area_labels using (area)
  order by area_name
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: histogram_up_mw, title: Hist., group: Upward (MW), decimals: 1}
    - {column: mosaic_up_mw, title: Mosaic, group: Upward (MW), decimals: 1}
    - {column: up_change_mw, title: Change, group: Upward (MW), format: signed, decimals: 1}
    - {column: histogram_down_mw, title: Hist., group: Downward (MW), decimals: 1}
    - {column: mosaic_down_mw, title: Mosaic, group: Downward (MW), decimals: 1}
    - {column: down_change_mw, title: Change, group: Downward (MW), format: signed, decimals: 1}
    - {column: histogram_percent, title: Hist., group: Coverage (%), decimals: 1, beside: 95}
    - {column: mosaic_percent, title: Mosaic, group: Coverage (%), decimals: 1, beside: 95}
    - {column: change_points, title: Change, group: Coverage (%), format: signed, decimals: 1}
