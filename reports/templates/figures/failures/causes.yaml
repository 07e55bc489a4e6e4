# Argument: whose, an area's code or all.
defaults: {whose: all}
title: >-
  {% assign top = rows | tied: 'failures' %}
  {% if top.size == 1 %}The most common cause was{% else %}Among the most common causes was{% endif %}
  {{ top.first.cause | downcase }}
caption: Failed tests by their main cause, {{ period.label }}
note: The two tests and the two directions are counted apart.
empty: No failure can be explained.
query: |
  select capitalised(cause) as cause, capitalised(test) as test, failures, failures_percent
  from area_causes join cause_terms using (term) where area = $whose
  order by failures desc, test, position
chart:
  horizontal: true
  x: {column: cause}
  y: {title: Failed tests}
  layers:
    - {mark: bar, y: failures, series: test, label: total}
