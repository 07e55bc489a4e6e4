caption: "From the test's load to the market's demand, {{ focus.area_name }}, {{ rows.first.interval_start | datetime }}"
note: "The test's load was {{ rows.first.test_load_mw | mw }} and the market's demand {{ rows.first.market_demand_mw | mw }}. An adder that the data lacks is left out."
empty: No interval has both loads.
query: |
  with steps as (
    select interval_start, test_load_mw, market_demand_mw, part, position, change_mw,
      sum(change_mw) over (order by position) as running_mw
    from demand_bridge
    join focus_area using (area),
      (values (1, 'Newer forecast', forecast_change_mw), (2, 'Conformance', conformance_mw), (3, 'Pump load', pump_load_mw),
        (4, 'Losses', loss_adjustment_mw), (5, 'Total', additional_mw)) as parts (position, part, change_mw)
    where change_mw is not null
  )
  select interval_start, test_load_mw, market_demand_mw, part, change_mw,
    if(position = 5, 0, running_mw - change_mw) as from_mw, if(position = 5, change_mw, running_mw) as to_mw,
    case when position = 5 then 'Total' when change_mw < 0 then 'Lowers demand' else 'Raises demand' end as effect
  from steps order by position
chart:
  height: compact
  x: {column: part}
  y: {title: MW above the test's load}
  layers:
    - {mark: range, low: from_mw, high: to_mw, series: effect, label: change_mw, format: signed,
       color: {Raises demand: blue, Lowers demand: orange, Total: grey}}
