caption: "Why net imports exceeded unloaded capacity in passed intervals, {{ focus.area_name }}, {{ period.label }}"
note: >-
  In each interval the parts add up to the excess. The rest holds any part that is unknown, base transfers, and imports
  that took the place of the area's own supply. Interties are taken to ramp over twenty minutes.
empty: Net imports never exceeded the unloaded capacity in a passed interval.
query: |
  select capitalised(label) as part, intervals, mean_mw, median_mw, max_mw from import_excess_reasons order by position
table:
  columns:
    - {column: part, title: Part}
    - {column: intervals, title: Intervals known}
    - {column: mean_mw, title: Mean, unit: MW, format: signed, unknown: unknown}
    - {column: median_mw, title: Median, unit: MW, format: signed, unknown: unknown}
    - {column: max_mw, title: Maximum, unit: MW, format: signed, unknown: unknown}
