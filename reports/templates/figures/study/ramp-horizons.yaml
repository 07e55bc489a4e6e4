title: >-
  {% assign most = metrics.lost_ramp_by_horizon | sort: 'kappa' | last %}In the model, each MW of conformance
  {% if most.kappa > 0 %}used up, on average, up to {{ most.kappa | number: 2 }} MW of{% else %}used up no{% endif %}
  ramp capability
caption: "Mean upward ramp capability, and the part lost to conformance, {{ focus.area_name }}"
note: Over the hours that start from upward FMM conformance. A whole bar is the capability without conformance.
empty: No hour starts from a solved FMM case with upward conformance.
query: |
  select 'T+' || horizon_minutes::double as horizon, * exclude (area) from lost_ramp_by_horizon order by horizon_minutes
chart:
  height: compact
  x: {column: horizon, title: Minutes after the start of the hour}
  y: {title: MW}
  layers:
    - mark: bar
      y: {average_with_conformance_mw: Left with conformance, average_lost_mw: Lost}
      color: {Left with conformance: flexibility, Lost: conformance}
