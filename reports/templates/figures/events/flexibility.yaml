caption: "Parts of the upward flexibility requirement, {{ focus.area_name }}, {{ day | day }}"
note: >-
  The diversity benefit and the ramping credit together count only up to the import capability. Any part beyond it is
  added back.
empty: The data holds no inputs of the flexibility test for this day.
query: |
  select interval_start, load_change_mw, uncertainty_mw, -discount_mw as discount_mw,
    nullif(undersupply_mw, 0) as undersupply_mw, diversity_mw, credit_mw, flexibility_requirement_mw, ramp_mw,
    -diversity_mw as less_diversity_mw, -nullif(credit_mw, 0) as less_credit_mw, nullif(forfeited_mw, 0) as forfeited_mw
  from event_tests where trade_date = $day::date order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - mark: bar
      y: {load_change_mw: Change in load, uncertainty_mw: Uncertainty, less_diversity_mw: Diversity benefit,
        less_credit_mw: Ramping credit, forfeited_mw: Beyond import capability, undersupply_mw: Undersupply}
      color: {Change in load: sky, Uncertainty: orange, Diversity benefit: grey, Ramping credit: mint,
        Beyond import capability: purple, Undersupply: red}
    - {mark: step, y: flexibility_requirement_mw, name: Requirement, color: black}
    - {mark: step, y: ramp_mw, name: Ramp capability, color: blue}
