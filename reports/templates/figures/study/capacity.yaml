title: >-
  {% assign peak = metrics.breakdown_interval.first %}{% if peak.bid_range_mw and peak.out_of_reach_mw %}Of
  {{ peak.bid_range_mw | mw }} of upward bid range,
  {% if peak.out_of_reach_mw == 0 %}all could{% else %}{{ peak.out_of_reach_mw | mw }} could not{% endif %} be reached
  in time{% endif %}
caption: "Generating capacity by fuel, {{ focus.area_name }}, {{ rows.first.interval_start | datetime }}"
note: >-
  The capacity test counts base schedules and the whole bid range. Reserves and capacity that was not offered do not
  count. Bid range in reach includes what FMM had already scheduled, so it is not ramp capability.
empty: The data holds no generators of this area for the sample days.
query: |
  select * exclude (area, ramp_mw) replace (capitalised(fuel) as fuel)
  from capacity_breakdown semi join breakdown_interval using (interval_start)
  order by base_schedule_mw + reachable_mw + out_of_reach_mw desc nulls last, fuel
chart:
  horizontal: true
  x: {column: fuel}
  y: {title: MW}
  layers:
    - mark: bar
      y: {base_schedule_mw: Base schedule, reachable_mw: Bid range in reach, out_of_reach_mw: Bid range out of reach,
        reserve_mw: Reserves, not_offered_mw: Not offered}
      color: {Base schedule: navy, Bid range in reach: capacity 85%, Bid range out of reach: silver, Reserves: grey,
        Not offered: silver 45%}
