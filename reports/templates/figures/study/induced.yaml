# Arguments: market; what, transfers, interties or generation.
caption: >-
  {% if what == 'transfers' %}Net transfers{% elsif what == 'interties' %}Intertie schedules{% else %}Generation by
  fuel{% endif %} induced by {{ market }} conformance, {{ focus.area_name }}
note: >-
  {% if what == 'interties' %}More imports and fewer exports both add to the area's net scheduled
  interchange.{% endif %}
empty: "No {{ market }} case was solved on these days."
query: |
  with changes (market, interval_start, what, series, mw) as (
    select market, interval_start, 'transfers', 'Induced transfer', transfer_change_mw from conformance_counterfactual
    union all select market, interval_start, 'interties', 'Change in imports', import_change_mw
      from conformance_counterfactual
    union all select market, interval_start, 'interties', 'Change in exports', -export_reduction_mw
      from conformance_counterfactual
    union all select market, interval_start, 'generation', capitalised(fuel), generation_change_mw
      from conformance_by_fuel
      qualify bool_or(generation_change_mw <> 0) over (partition by market, fuel)
    union all select market, interval_start, $what, 'Conformance', conformance_mw from conformance_counterfactual
  )
  select trade_date, interval_start, if(series = 'Conformance', 'cause', 'effect') as layer, series, mw
  from changes join calendar using (interval_start)
  semi join (from study_days where has_offers) using (trade_date)
  where market = $market and what = $what
  order by interval_start, layer, series
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date}
  layers:
    - {mark: bar, y: mw, series: series, where: {layer: effect}, color: {Induced transfer: sky}}
    - {mark: step, y: mw, series: series, where: {layer: cause}}
