caption: "Change in {{ quantity }} between markets by hour, {{ focus.area_name }}, {{ period.label }}"
note: The later market less the earlier one.
empty: "The data shows no change in {{ quantity }} between markets for {{ focus.area_name }}."
query: |
  select replace(step, '-', ' to ') as change, hour_ending, intervals, mean_mw, low_mw, high_mw, median_mw
  from market_delta_profile
  where quantity = $quantity
  qualify max(abs(mean_mw) + high_mw - low_mw) over () > 0 and min(hour_ending) over () < max(hour_ending) over ()
  order by list_position(['HASP-FMM', 'FMM-RTD', 'HASP-RTD'], step), hour_ending
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: change, across: "{% assign steps = rows | map: 'change' | uniq %}{{ steps.size | at_least: 1 }}"}
  layers:
    - {mark: band, low: low_mw, high: high_mw, name: Middle 90% of intervals,
      color: "{{ quantity | replace: 'demand', 'purple' }}"}
    - {mark: line, y: mean_mw, name: Mean, markers: true, color: navy}
