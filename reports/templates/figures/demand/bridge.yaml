title: >-
  {% assign bridge = metrics.demand_bridge | where: 'area', focus.area | first %}
  At the widest gap, the market had to meet {{ bridge.additional_mw | mw }} more than the test counted
caption: >-
  From the test's load to the market's demand, {{ focus.area_name }}, {{ rows.first.interval_start | datetime }}
note: >-
  {% assign bridge = metrics.demand_bridge | where: 'area', focus.area | first %}
  The test's load was {{ bridge.test_load_mw | mw }} and the market's demand {{ bridge.market_demand_mw | mw }}.
  Each number is rounded by itself, and an adder that the data lacks is left out.
empty: No interval has both loads.
query: |
  select interval_start, test_load_mw, market_demand_mw, part, change_mw, from_mw, to_mw,
    case when part = 'Total' then part when change_mw < 0 then 'Lowers demand' else 'Raises demand' end as effect
  from demand_bridge_steps join demand_bridge using (area) semi join focus_area using (area)
  order by position
chart:
  height: compact
  x: {column: part}
  y: {title: MW above the test's load}
  layers:
    - {mark: range, low: from_mw, high: to_mw, series: effect, label: change_mw, format: signed,
       color: {Raises demand: grey, Lowers demand: silver}}
