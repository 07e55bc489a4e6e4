# Arguments: day; test, capacity or flexibility; by, type or fuel. Without resources, the area's total is shown.
caption: "{% if test == 'capacity' %}Bid range{% else %}Ramp capability{% endif %} by {{ by }} against the upward {{ test }} requirement, {{ focus.area_name }}, {{ day | day }}"
note: "{% if test == 'capacity' and by == 'type' %}Generation out of reach counts in the capacity test, but could not start or ramp in time.{% elsif test == 'flexibility' %}A negative bar is a fall in a fixed schedule or in forecast output.{% endif %}"
empty: "The data holds no {% if by == 'fuel' %}resources{% else %}test inputs{% endif %} for this day."
query: |
  with fleet as (
    select *, if($test = 'capacity', bid_range_mw, ramp_mw) as mw, if($test = 'capacity' and $by = 'type', out_of_reach_mw, 0) as unreachable_mw
    from event_capability where trade_date = $day::date
  ),
  tests as (
    from event_tests
    where trade_date = $day::date and (not exists (from fleet) or interval_start in (select interval_start from fleet))
  ),
  supply as (
    select interval_start, case when kind <> 'generator' then kind || 's' when $by = 'fuel' then fuel else 'generation' end as series, mw - unreachable_mw as mw
    from fleet
    union all select interval_start, 'generation out of reach', unreachable_mw from fleet where unreachable_mw > 0
    union all select interval_start, 'all resources', if($test = 'capacity', bid_range_mw, ramp_mw) from tests where $by = 'type' and not exists (from fleet)
  )
  select 'supply' as layer, upper(series[1]) || series[2:] as series, interval_start, whole_sum(mw) as mw
  from supply where supply.series in (select series from supply where mw <> 0) group by supply.series, interval_start
  union all
  select 'requirement', 'Requirement', interval_start, if($test = 'capacity', capacity_requirement_mw, flexibility_requirement_mw)
  from tests where exists (from supply)
  union all
  select 'other', if(capacity_uncertainty, 'Without uncertainty', 'With uncertainty'), interval_start, if(capacity_uncertainty, without_uncertainty_mw, with_uncertainty_mw)
  from tests join calendar using (interval_start) where $test = 'capacity' and exists (from supply)
  order by layer desc, series, interval_start
chart:
  height: compact
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: bar, y: mw, series: series, where: {layer: supply}, color: {Generation: mint, Generation out of reach: silver}}
    - {mark: step, y: mw, series: series, where: {layer: requirement}, color: black}
    - {mark: step, y: mw, series: series, where: {layer: other}, color: black, dash: true}
