title: >-
  {% assign top = rows | where: 'failed_t55_only' | sort: 'failed_t55_only' | reverse | tied: 'failed_t55_only' %}
  {% if top.first.failed_t55_only > 0 %}{{ top | map: 'area_name' | uniq | sort | list: 2 }} most often failed the
  advisory run and then passed{% else %}Every failure of the advisory run was repeated in the final one{% endif %}
caption: "{{ direction | capitalize }}ward failures in the first interval of the hour, {{ period.label }}"
note: A failure of either test counts. Areas with none in either run are left out.
empty: "Neither run had {% if direction == 'up' %}an upward{% else %}a downward{% endif %} failure in a first interval."
empty_is_finding: >-
  {% assign compared = metrics.advisory_runs | where: 'direction', direction %}
  {% if compared.size > 0 %}true{% else %}false{% endif %}
query: |
  select area, area_name, failed_both, failed_t55_only, failed_t40_only
  from advisory_runs join area_labels using (area)
  where direction = $direction and failed_both + failed_t55_only + failed_t40_only > 0
  order by failed_both + failed_t55_only + failed_t40_only desc, area_name
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: Intervals}
  layers:
    - mark: bar
      y: {failed_both: Both runs, failed_t55_only: Advisory run (T-55) only, failed_t40_only: Final run (T-40) only}
      color: {Both runs: grey, Advisory run (T-55) only: silver, Final run (T-40) only: navy}
      label: total
