title: >-
  {% assign failed_days = metrics.margin_calendar | where: 'direction', direction | map: 'failed_days' | first %}
  {% if failed_days > 0 %}{{ direction | capitalize }}ward tests failed on {{ failed_days | count: 'day' }}
  {% else %}No {{ direction }}ward test failed{% endif %}
caption: "{{ direction | capitalize }}ward tests by day and hour, {{ period.label }}"
note: >-
  Each hour shows its closest result, in either test. A blank hour passed with more to spare or by an unknown
  margin, or has no result.
  {%- assign near = rows | where: 'state', 'Near miss' %}
  {%- if near.size > 0 %} A near miss had under a tenth of the capability to spare.{% endif %}
empty: "The data holds no {{ direction }}ward test."
query: |
  select trade_date, from_hour, to_hour, if(state_rank < 4, state, 'Passed') as state,
    if(state_rank < 4, to_hour, null) as drawn_to_hour
  from margin_calendar semi join requested_area using (area)
  where direction = $direction
  qualify min(state_rank) over () < 4
  order by state_rank, trade_date, from_hour
chart:
  height: compact
  x: {column: trade_date, type: date}
  y: {title: Hour of the day (Pacific), max: 24}
  layers:
    - mark: range
      low: from_hour
      high: drawn_to_hour
      series: state
      color: {Near miss: grey 75%, Under half to spare: silver 65%}
