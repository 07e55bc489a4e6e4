# Arguments: market; what, transfers, interties or generation.
title: >-
  {% assign effect = metrics.conformance_effects | where: 'days', 'all' | where: 'is_leading', true
    | where: 'market', market | first %}In the model, {{ effect.direction }}ward {{ market }} conformance changed
  {% if what == 'transfers' %}the net transfer by {{ effect.transfer_change_mw | signed_mw }}
  {% elsif what == 'interties' %}intertie imports by {{ effect.import_change_mw | signed_mw }}
  {% else %}the area's generation by {{ effect.generation_change_mw | signed_mw }}{% endif %} on average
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
    union all select 'HASP', interval_start, 'interties', series, mw
      from induced_interties unpivot (mw for series in (
        hourly_import_change_mw as 'Hourly imports', hourly_export_change_mw as 'Hourly exports',
        other_import_change_mw as 'Other imports', other_export_change_mw as 'Other exports'))
      qualify bool_or(mw <> 0) over (partition by series)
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
  panels: {column: trade_date, across: 3}
  layers:
    - {mark: bar, y: mw, series: series, where: {layer: effect},
      color: {Induced transfer: imports, Hourly imports: imports, Hourly exports: exports, Other imports: imports 40%,
        Other exports: exports 40%}}
    - {mark: step, y: mw, series: series, where: {layer: cause}}
