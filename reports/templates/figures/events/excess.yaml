caption: "The parts of net imports minus unloaded capacity, {{ focus.area_name }}, {{ period.label }}"
note: >-
  Only intervals that passed the capacity test count, and in each the parts add up. The rest holds any unknown part,
  base transfers and unmet demand. It falls when the market runs the area's own supply above its base schedules.
  Interties are taken to ramp over twenty minutes.
empty: No interval has both a known net import and a recomputed pass.
query: |
  select capitalised(label) as part, case when max(intervals) over () > 0 then intervals end as excess_intervals,
    mean_mw, median_mw, known_passes, all_passes_mw
  from import_excess_reasons where reason <> 'all' order by position
table:
  hide_empty: true
  columns:
    - {column: part, title: Part}
    - {column: excess_intervals, title: Intervals known, group: With an excess}
    - {column: mean_mw, title: Mean, unit: MW, format: signed, unknown: unknown, group: With an excess}
    - {column: median_mw, title: Median, unit: MW, format: signed, unknown: unknown, group: With an excess}
    - {column: known_passes, title: Intervals known, group: All passes}
    - {column: all_passes_mw, title: Mean, unit: MW, format: signed, unknown: unknown, group: All passes}
