caption: Resources whose capability fell most, worst episode first
note: >-
  Capability is mean bid range or ramp, as the episode's worst test counts it. Usual is the mean at the same time of
  day, on days without such a failure then. A figure below zero means that it had to move the other way.
  {%- assign fuels = rows | map: 'fuel' %}
  {%- if fuels contains 'Solar' or fuels contains 'Wind' %} For solar and wind, a change may only reflect the
  weather.{% endif %}
  {%- if fuels contains 'Solar' %} Solar is compared at the same time by the sun, within two weeks.{% endif %}
empty: No resource had less capability than usual.
query: |
  select strftime(pacific_clock(episode_start), '%b %-d, %H:%M') as began, resource, capitalised(fuel) as fuel,
    capability_mw, usual_mw, effect_mw, usual_days
  from episode_resources join episode_details using (area, direction, episode_start)
  semi join requested_area using (area)
  order by severity_rank, effect_mw, resource
table:
  limit: 9
  hide_empty: true
  columns:
    - {column: began, title: Episode}
    - {column: resource, title: Resource}
    - {column: fuel, title: Fuel, unknown: "–"}
    - {column: capability_mw, title: Then, unit: MW, group: Capability}
    - {column: usual_mw, title: Usual, unit: MW, group: Capability}
    - {column: effect_mw, title: Change, unit: MW, format: signed, group: Capability}
    - {column: usual_days, title: Usual days}
