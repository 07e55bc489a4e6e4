title: >-
  {% assign top = rows | where: 'average_shortfall_mw' | sort: 'average_shortfall_mw' | reverse
  | tied: 'average_shortfall_mw' %}
  {% if top.size == 1 %}The largest average shortfall was in the {{ top.first.direction | downcase }}
  {{ top.first.test | downcase }} test{% endif %}
caption: "Average shortfall by hour, all areas, {{ period.label }}"
note: Each average is over that hour's failures with a known shortfall, which may be a single one.
empty: No failure has a known shortfall.
query: |
  select capitalised(direction) || 'ward' as direction, hour_ending, capitalised(test) as test, average_shortfall_mw
  from market_failures_by_hour
  semi join (from market_failures_by_hour where average_shortfall_mw is not null) as drawn using (direction)
  order by direction desc, hour_ending, test
chart:
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: MW}
  panels: {column: direction, across: 2}
  layers:
    - {mark: bar, position: group, y: average_shortfall_mw, series: test}
