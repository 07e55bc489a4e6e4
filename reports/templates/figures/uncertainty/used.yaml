caption: "The uncertainty that the tests used, {{ period.label }}"
note: >-
  The test's averages, score and coverage are over the five-minute intervals counted. The score is the width of the
  requirement plus 40 times the amount by which an error lies outside it, and lower is better.
  {% if metrics.used_uncertainty_differences.size > 0 %}The other columns are over the intervals that also have a
  recomputation. A gap is the size of the difference, whatever its sign.{% endif %}
empty: No interval has both the test's requirement and a five-minute forecast.
query: |
  select area, area_name, observations, average_up_mw, average_down_mw, coverage_percent, up_change_mw, down_change_mw,
    mean_gap_mw, median_gap_mw, recomputed_percent, interval_score_mw
  from used_uncertainty_coverage join area_labels using (area)
  left join used_uncertainty_differences using (area)
  order by area_name
table:
  hide_empty: true
  columns:
    - {column: area_name, title: Area}
    - {column: observations, title: Intervals}
    - {column: average_up_mw, title: Up, group: Used (MW)}
    - {column: average_down_mw, title: Down, group: Used (MW)}
    - {column: interval_score_mw, title: Score, group: Used (MW)}
    - {column: up_change_mw, title: Up, group: Recomputed minus used, format: signed}
    - {column: down_change_mw, title: Down, group: Recomputed minus used, format: signed}
    - {column: mean_gap_mw, title: Mean, group: Gap (MW)}
    - {column: median_gap_mw, title: Median, group: Gap (MW)}
    - {column: coverage_percent, title: Used, group: Coverage (%), decimals: 1, beside: 95}
    - {column: recomputed_percent, title: Recomp., group: Coverage (%), decimals: 1, beside: 95}
