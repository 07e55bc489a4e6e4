title: >-
  {% assign most = rows | tied: 'failures' %}{{ rows.first.cause }} was
  {% if most.size > 1 %}among the most common causes{% else %}the most common cause{% endif %}
caption: Failed tests by their main cause, {{ period.label }}
empty: No failure can be explained.
query: |
  select capitalised(cause) as cause, capitalised(test) as test, failures, average_effect_mw
  from area_causes join cause_terms using (term) semi join requested_area using (area)
  order by failures desc, test, position
chart:
  horizontal: true
  x: {column: cause}
  y: {title: Failed tests}
  layers:
    - {mark: bar, y: failures, series: test, label: total}
