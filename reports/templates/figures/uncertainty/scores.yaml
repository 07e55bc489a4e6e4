defaults: {basis: net load}
caption: >-
  The market's methods beside the calibrated one{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}
note: >-
  The market does not use the calibrated method (Calib.). Width is the upward plus the downward requirement.
  A lower score is better. Only intervals in which all three methods have a requirement count.
query: |
  pivot (
    select area_name, method, coverage_percent, average_width_mw, interval_score_mw
    from on_basis($basis, uncertainty_scores, load_uncertainty_scores) join area_labels using (area)
  )
  on method in ('histogram', 'mosaic', 'calibrated')
  using first(coverage_percent) as percent, first(average_width_mw) as width_mw, first(interval_score_mw) as score_mw
  order by area_name
table:
  columns:
    - {column: area_name, title: Area}
    - {column: histogram_percent, title: Hist., group: Coverage (%), decimals: 1}
    - {column: mosaic_percent, title: Mosaic, group: Coverage (%), decimals: 1}
    - {column: calibrated_percent, title: Calib., group: Coverage (%), decimals: 1}
    - {column: histogram_width_mw, title: Hist., group: Average width (MW)}
    - {column: mosaic_width_mw, title: Mosaic, group: Average width (MW)}
    - {column: calibrated_width_mw, title: Calib., group: Average width (MW)}
    - {column: histogram_score_mw, title: Hist., group: Interval score (MW)}
    - {column: mosaic_score_mw, title: Mosaic, group: Interval score (MW)}
    - {column: calibrated_score_mw, title: Calib., group: Interval score (MW)}
