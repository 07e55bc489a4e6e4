caption: "Base schedules above what resources could give, {{ period.label }}"
note: Mean, median and maximum are over the intervals with such a schedule. Areas with none are left out.
empty: No resource's maximum was below its base schedule.
query: |
  select area, area_name, capacity_below_base.* exclude (area)
  from capacity_below_base join area_labels using (area)
  where intervals_below > 0
  order by lower(area_name), area
table:
  columns:
    - {column: area_name, title: Area}
    - {column: intervals, title: With data, group: Intervals}
    - {column: intervals_below, title: Affected, group: Intervals}
    - {column: average_below_mw, title: Mean, unit: MW, group: Amount}
    - {column: median_below_mw, title: Median, unit: MW, group: Amount}
    - {column: max_below_mw, title: Maximum, unit: MW, group: Amount}
    - {column: undone_passes, title: Passes that needed it, unknown: unknown}
