title: >-
  {% assign halves = rows | where: 'is_half', true | sort: 'intervals' %}
  Another {{ halves.last.extra_mw | mw }} would have cleared at least half of the intervals with
  {% if halves.last.direction == 'up' %}an up{% else %}a down{% endif %}ward failure
caption: Failed intervals cleared against extra capability, {{ period.label }}
note: Each step is a shortfall that occurred. An interval that failed both tests counts the larger one.
empty: The failures have too few different sizes for a curve.
query: |
  select *, capitalised(direction) || 'ward' as side,
    extra_mw = min(extra_mw) filter (cleared_percent >= 50) over (partition by direction) as is_half
  from cleared_intervals semi join requested_area using (area)
  qualify count(*) over (partition by direction) > 1
  order by direction, extra_mw
chart:
  height: compact
  x: {column: extra_mw, type: number, title: Extra capability (MW), min: 0}
  y: {title: Percent of failed intervals cleared, max: 100}
  layers:
    - {mark: line, y: cleared_percent, series: side, hold: true, where: {direction: up}}
    - {mark: line, y: cleared_percent, series: side, hold: true, where: {direction: down}, dash: true}
    - {mark: point, y: cleared_percent, name: Half cleared, color: black, where: {is_half: "true"}}
