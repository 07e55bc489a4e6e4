# Arguments: measure, mw or percent; days, all or without outliers; by, market or hour.
title: >-
  {% assign effect = metrics.conformance_effects | where: 'days', days | where: 'is_leading', true
    | where: 'market', rows.first.market | first %}In the model{% if days != 'all' %} without outlier days{% endif %},
  transfers met
  {% if by == 'hour' %}{% assign top = metrics.induced_transfer_blocks | sort: 'transfer_percent' | last %}an average of
  {{ top.transfer_percent | percent: 0 }} of {{ top.market }} conformance in hours ending {{ top.hour_ending | number }}
  to {{ top.last_hour_ending | number }}
  {% elsif measure == 'mw' %}{{ effect.transfer_percent | percent: 0 }} of {{ effect.direction }}ward
  {{ effect.market }}
  conformance
  {% else %}from {{ effect.lowest_transfer_percent | percent: 0 }} to {{ effect.highest_transfer_percent | percent: 0 }}
  of
  an interval's {{ effect.direction }}ward {{ effect.market }} conformance{% endif %}
caption: >-
  Induced transfer{% if measure == 'percent' %} as a share of conformance{% else %} against
  conformance{% endif %}{% if by == 'hour' %}, by time of day{% endif %}{% if days != 'all' %}, without outlier
  days{% endif %}, {{ focus.area_name }}
note: >-
  A curve needs ten intervals and three different conformances. Its band treats intervals as independent, so it is
  likely too narrow.
empty: No solved case had any conformance.
query: |
  select market || if($by = 'market', '', ', hours ending ' || hour_ending || ' to ' || last_hour_ending) as panel,
    market, layer, conformance_mw, induced, low, high
  from (
    select 'point' as layer, market, measure, days, hour_ending, conformance_mw, induced, null as low, null as high
      from induced_transfer_points
    union all select 'curve', market, measure, days, hour_ending, conformance_mw, fit, low, high
      from induced_transfer_curves
  )
  left join induced_transfer_blocks using (market, hour_ending)
  where measure = $measure and days = $days and if($by = 'market', hour_ending = 0, last_hour_ending is not null)
  order by market_order(market), hour_ending, layer, conformance_mw, induced
chart:
  height: "{% if by == 'hour' %}normal{% else %}compact{% endif %}"
  x: {column: conformance_mw, type: number, title: Conformance (MW)}
  y: {title: "{% if measure == 'percent' %}Percent of conformance{% else %}Induced transfer (MW){% endif %}"}
  panels:
    column: panel
    across: >-
      {% if by == 'hour' %}{{ rows | where: 'market', rows.first.market | map: 'panel' | uniq | size | at_least: 1 }}
      {%- else %}2{% endif %}
  layers:
    - {mark: band, low: low, high: high, name: 95% confidence band, color: black, where: {layer: curve}}
    - {mark: scatter, y: induced, name: Interval, color: imports, where: {layer: point}}
    - {mark: line, y: induced, name: LOESS curve, color: black, where: {layer: curve}}
