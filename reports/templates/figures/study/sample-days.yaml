# Argument: quantity, transfer or demand.
title: >-
  {% if quantity == 'demand' %}{% assign above = metrics.sample_day_demand | sort: 'above_test_mw' | last %}
  {% if above %}{{ above.market }} demand averaged {{ above.above_test_mw | abs | mw }}
  {% if above.above_test_mw < 0 %}below{% else %}above{% endif %} the load that the test counts{% endif %}
  {% else %}{% assign top = metrics.sample_day_markets | where: 'transfer_mw' | sort: 'transfer_mw' | last %}The net
  transfer peaked at {{ top.transfer_mw | signed_mw }}, in {{ top.market }} on {{ top.interval_start | day }}{% endif %}
caption: >-
  {% if quantity == 'transfer' %}Net transfers in each market{% else %}Demand in each
  market{% assign tested = rows | where: 'market', 'RSE' %}{% if tested.size > 0 %} and in the capacity
  test{% endif %}{% endif %} on the sample days, {{ focus.area_name }}
note: >-
  {% if quantity == 'demand' %}A market's demand includes the conformance, pump load and loss adjustment that it
  reports. The test (RSE) counts none.{% endif %}
empty: The data holds no such values for the sample days.
query: |
  select trade_date, market, interval_start, if($quantity = 'transfer', transfer_mw, demand_mw) as mw,
    $quantity = 'transfer' and transfer_mw = max(transfer_mw) over () as is_peak
  from sample_day_markets
  where mw is not null
  order by trade_date, market_order(market), interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW, zero: false}
  panels: {column: trade_date, across: 2, free_y: true}
  layers:
    - {mark: step, y: mw, series: market, where: {market: [HASP, FMM, RTD]}}
    - {mark: step, y: mw, series: market, where: {market: RSE}, dash: true}
    - {mark: point, y: mw, name: Peak, color: black, where: {is_peak: true}}
