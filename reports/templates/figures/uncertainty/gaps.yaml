defaults: {basis: net load}
caption: >-
  Intervals without an uncertainty requirement{% if basis == 'load' %}, on load alone{% endif %}, {{ period.label }}
note: >-
  Fifteen-minute intervals.{% unless basis == 'load' %} A forecast counts only if it has load, solar and
  wind.{% endunless %}
query: |
  select area_name, expected_intervals, without_forecast,
    max(without_history) filter (method = 'histogram') as histogram_without_history,
    max(without_history) filter (method = 'mosaic') as mosaic_without_history
  from on_basis($basis, uncertainty_gaps, load_uncertainty_gaps) join area_labels using (area)
  where method <> 'calibrated'
  group by all having min(intervals) < expected_intervals
  order by area_name
table:
  columns:
    - {column: area_name, title: Area}
    - {column: expected_intervals, title: In the period}
    - {column: without_forecast, title: No forecast}
    - {column: histogram_without_history, title: Histogram, group: Too few earlier days}
    - {column: mosaic_without_history, title: Mosaic, group: Too few earlier days}
