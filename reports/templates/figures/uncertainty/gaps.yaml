caption: Intervals without an uncertainty requirement, {{ period.label }}
note: Fifteen-minute intervals. A forecast counts only if it has load, solar and wind. Ours is the calibrated method.
query: |
  select area_name, expected_intervals, without_forecast,
    max(without_history) filter (method = 'histogram') as histogram_without_history,
    max(without_history) filter (method = 'mosaic') as mosaic_without_history,
    max(without_history) filter (method = 'calibrated') as calibrated_without_history
  from uncertainty_gaps join area_directory using (area)
  group by all having min(intervals) < expected_intervals
  order by area_name
table:
  columns:
    - {column: area_name, title: Area}
    - {column: expected_intervals, title: In the period}
    - {column: without_forecast, title: No forecast}
    - {column: histogram_without_history, title: Histogram, group: Too few earlier days}
    - {column: mosaic_without_history, title: Mosaic, group: Too few earlier days}
    - {column: calibrated_without_history, title: Ours, group: Too few earlier days}
