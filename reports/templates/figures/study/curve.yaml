# Arguments: measure, mw or percent; days, all or without outliers; by, market, or HASP or FMM for that market's hours.
caption: >-
  Induced transfer{% if measure == 'percent' %} as a share of conformance{% else %} against
  conformance{% endif %}{% if by != 'market' %} in {{ by }}, by hour{% endif %}{% if days != 'all' %}, without outlier
  days{% endif %}, {{ focus.area_name }}
note: >-
  A curve needs ten intervals and three different conformances. Its band treats intervals as independent, so it is
  likely too narrow.
empty: No solved case had any conformance.
query: |
  select if($by = 'market', market, 'Hour ending ' || hour_ending) as panel, layer, conformance_mw, induced, low, high
  from (
    select 'point' as layer, market, measure, days, hour_ending, conformance_mw, induced, null as low, null as high
      from induced_transfer_points
    union all select 'curve', market, measure, days, hour_ending, conformance_mw, fit, low, high
      from induced_transfer_curves
  )
  where measure = $measure and days = $days and if($by = 'market', hour_ending = 0, hour_ending > 0 and market = $by)
  order by market_order(market), hour_ending, layer, conformance_mw, induced
chart:
  x: {column: conformance_mw, type: number, title: Conformance (MW)}
  y: {title: "{% if measure == 'percent' %}Percent of conformance{% else %}Induced transfer (MW){% endif %}"}
  panels: {column: panel, free_x: true}
  layers:
    - {mark: band, low: low, high: high, name: 95% confidence band, color: red, where: {layer: curve}}
    - {mark: scatter, y: induced, name: Interval, color: blue, where: {layer: point}}
    - {mark: line, y: induced, name: LOESS curve, color: red, where: {layer: curve}}
