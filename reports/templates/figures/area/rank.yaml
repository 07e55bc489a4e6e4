title: >-
  {% assign own = metrics.area_ranks.first %}{{ focus.area_name }} failed
  {% if own.failure_percent > own.median_percent %}more often
  than{% elsif own.failure_percent < own.median_percent %}less
  often than{% else %}as often as{% endif %} the median area
caption: Share of intervals with a failure, by area, {{ period.label }}
note: Areas with results for less than 99% of the period are left out.
empty: No area failed.
query: |
  select area_name, if(area in (select area from requested_area), 'This area', 'Other areas') as whose, failure_percent
  from area_ranks join area_labels using (area)
  order by failure_rank, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Percent of tested intervals}
  layers:
    - {mark: bar, y: failure_percent, series: whose, label: total, decimals: 2,
       color: {This area: navy, Other areas: silver}}
