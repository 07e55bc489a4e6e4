caption: "Average load conformance by hour, other areas, {{ period.label }}"
note: Areas whose conformance averaged under 1 MW in size in every market are left out. Each panel has its own scale.
empty: No other area's conformance averaged 1 MW or more in size.
empty_is_finding: true
query: |
  with shown as (
    from conformance_profile where area <> $lead_area and market <> 'ADVISORY'
  )
  select area, area_name, market, hour_ending, average_mw
  from shown join area_labels using (area)
  where area in (select area from shown group by area, market having sum(intervals * exact(average_absolute_mw)) >= sum(intervals))
  order by lower(area_name), area, list_position(['HASP', 'FMM', 'RTD'], market), hour_ending
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: area_name, free_y: true}
  layers:
    - {mark: line, y: average_mw, series: market}
