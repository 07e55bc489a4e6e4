title: >-
  {% assign example = metrics.ramp_example | sort: 'lost_mw' | last %}In the model, conformance cost this generator
  {% if example.lost_mw > 0 %}up to {{ example.lost_mw | mw }} of{% else %}no{% endif %} ramp capability
caption: "The upward ramp of one generator, {{ rows.first.resource }}, from {{ rows.first.interval_start | datetime }}"
note: >-
  A bar runs from the generator's FMM level before the hour to the highest level that it can reach in time. Its length
  is the ramp capability, which is printed at its end.
empty: No generator had upward ramp capability in an hour that starts from upward FMM conformance.
query: |
  select resource, interval_start, 'T+' || horizon_minutes::double as horizon, series, low_mw, high_mw, mw
  from (
    select *, 1 as place, 'Without conformance' as series, start_without_mw as low_mw, reach_without_mw as high_mw,
      ramp_without_mw as mw from ramp_example
    union all select *, 2, 'With conformance', start_with_mw, reach_with_mw, ramp_with_mw from ramp_example
    union all select *, 3, 'Lost', start_without_mw, lost_up_to_mw, lost_mw from ramp_example where lost_mw > 0
    union all select *, 4, 'Highest level offered', null, economic_max_mw, null from ramp_example
  )
  order by interval_start, place
chart:
  x: {column: horizon, title: Minutes after the start of the hour}
  y: {title: Output (MW), zero: false}
  layers:
    - {mark: step, y: high_mw, series: series, where: {series: Highest level offered}, color: silver}
    - mark: range
      low: low_mw
      high: high_mw
      series: series
      position: group
      label: mw
      where: {series: [Without conformance, With conformance, Lost]}
      color: {Without conformance: grey, With conformance: flexibility, Lost: conformance}
