# Argument: quantity, as trend_distributions names it.
caption: >-
  Monthly distribution of {% if quantity == 'transfer' %}net transfers{% elsif quantity == 'conformance' %}load
  conformance{% else %}the change in demand from HASP to RTD{% endif %}, {{ focus.area_name }}
note: A violin is widest where values are most common, and its line is the median.
empty: The data holds no such values for this area.
query: |
  select *
  from (
    select 'bin' as layer, quantity, market, month, bin_mw as mw, intervals from trend_histograms
    union all select 'mean', quantity, market, month, mean_mw, intervals from trend_distributions
    union all select 'less', quantity, market, month, stdev_below_mw, intervals from trend_distributions
    union all select 'more', quantity, market, month, stdev_above_mw, intervals from trend_distributions
  )
  where quantity = $quantity
  order by market_order(market), month, layer, mw
chart:
  x: {column: month, type: month}
  y: {title: MW}
  panels: {column: market, across: 1}
  layers:
    - {mark: violin, y: mw, count: intervals, series: market, where: {layer: bin}}
    - {mark: point, y: mw, name: Mean and one standard deviation either side, color: black, where: {layer: mean}}
    - {mark: point, y: mw, color: black, where: {layer: less}}
    - {mark: point, y: mw, color: black, where: {layer: more}}
