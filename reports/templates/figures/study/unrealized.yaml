# Argument: show, days (all that are shown) or hours (those of the largest transfer reduction and the largest export
# cut).
title: >-
  {% assign capped = metrics.unrealised_summary.first %}In the model,
  {% if show == 'days' %}generation made up {{ capped.generation_mw | mw }} of a mean {{ capped.reduction_mw | mw }} of
  undelivered imports
  {% elsif capped.export_hours > 0 %}up to {{ capped.most_export_mw | mw }} of exports depended on undelivered imports
  {% else %}no export depended on undelivered imports{% endif %}
caption: >-
  What made up for HASP imports held to RTD's, {% if show == 'hours' %}in single hours{% else %}day by day{% endif %},
  {{ focus.area_name }}
note: >-
  {% if show == 'hours' %}The hour with the largest transfer reduction and, if it is another, the hour with the largest
  cut in exports; of equals, the earliest.{% else %}Only hours in which imports fell are drawn.{% endif %}
  The bars sum to the transfer reduction.
empty: The cap reduced no transfer in these hours.
query: |
  select
    if($show = 'hours', hour_title(trade_date, hour_ending), strftime(trade_date, '%b %-d, %Y')) as panel,
    interval_start, transfer_reduction_mw, export_reduction_mw, generation_change_mw, import_change_mw,
    relaxation_change_mw
  from unrealised_transfers join calendar using (interval_start)
  where if($show = 'hours',
    hour_start in (select interval_start from unrealised_hours where is_example),
    trade_date in (select trade_date from study_days where has_offers)
      and hour_start in (select interval_start from unrealised_hours where imports_fell))
  order by interval_start
chart:
  height: "{% if show == 'hours' %}compact{% else %}normal{% endif %}"
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: panel, across: 3}
  layers:
    - mark: bar
      y: {export_reduction_mw: Exports cut, generation_change_mw: Generation raised, import_change_mw: Imports raised,
        relaxation_change_mw: Balance relaxed}
      color: {Exports cut: exports, Generation raised: silver, Imports raised: imports, Balance relaxed: shortfall}
    - {mark: step, y: transfer_reduction_mw, name: Transfer reduction, color: black}
