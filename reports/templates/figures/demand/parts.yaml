title: >-
  {% assign sorted = rows | where: 'demand_change_mw' | sort: 'demand_change_mw' %}
  {% assign fall = sorted.first.demand_change_mw | abs %}
  {% if sorted.size > 1 and sorted.first.demand_change_mw < sorted.last.demand_change_mw %}
  {% if sorted.last.demand_change_mw > fall %}Demand rose most for {{ sorted.last.area_name }}
  {% else %}Demand fell most for {{ sorted.first.area_name }}{% endif %}{% endif %}
caption: >-
  Average change in demand from {{ metrics.demand_summary.first.step | default: 'HASP-RTD' | replace: '-', ' to ' }}
  {%- unless metrics.demand_summary.first.is_load_alone %}, by cause{% endunless %}, {{ period.label }}
note: >-
  The number after each bar is the net change.
  {% unless metrics.demand_summary.first.is_load_alone %}An adder contributes only in the intervals in which both
  markets have it.{% endunless %}
empty: No interval has a load forecast from two markets.
query: |
  select area, area_name, load_change_mw, conformance_change_mw, pump_load_change_mw, loss_change_mw, demand_change_mw
  from demand_changes join area_labels using (area)
  semi join demand_summary using (step)
  order by lower(area_name), area
chart:
  horizontal: true
  x: {column: area_name}
  y: {title: MW}
  layers:
    - mark: bar
      y: {load_change_mw: Load forecast, conformance_change_mw: Conformance, pump_load_change_mw: Pump load,
        loss_change_mw: Losses}
      color: {Load forecast: grey 70%}
      label: demand_change_mw
      format: signed
