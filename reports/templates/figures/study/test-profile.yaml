# Argument: direction.
title: >-
  {% assign lowest = rows | sort: 'average_effect_mw' | first %}
  {% assign highest = rows | sort: 'average_effect_mw' | last %}
  In the model, conformance {% if lowest.average_effect_mw < 0 %}did most harm to the {{ lowest.test | downcase }}
  margin, in
  the {{ lowest.day_part }}{% else %}helped the {{ highest.test | downcase }} margin most, in the
  {{ highest.day_part }}{% endif %}
caption: "Mean effect of conformance on the {{ direction }}ward margins, by hour, {{ focus.area_name }}"
note: Above zero, conformance helps the area to pass. Only the hours that were rerun are drawn.
empty: Conformance moved no margin in the hours that were rerun.
query: |
  select hour_ending, capitalised(test) as test, intervals, average_effect_mw, day_part
  from conformance_test_profile where direction = $direction order by hour_ending, test
chart:
  height: compact
  x: {column: hour_ending, type: hour, title: Hour ending}
  y: {title: Megawatts}
  layers:
    - {mark: bar, y: average_effect_mw, series: test, position: group}
