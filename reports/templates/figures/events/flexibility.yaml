# With hours: worst, an event day with failures is cut to the hours around them.
defaults: {hours: all}
title: >-
  {% assign failed = rows | where: 'failed_mw' | first %}
  {% if failed.ramp_mw %}At the first failure, {{ failed.interval_start | time }}, the test asked for
  {{ failed.flexibility_requirement_mw | mw }} of ramp, and the area had {{ failed.ramp_mw | mw }}
  {% elsif failed == nil %}No failure of the flexibility test is recorded in these hours{% endif %}
caption: "Parts of the upward flexibility requirement, {{ focus.area_name }}, {{ day | day }}"
note: >-
  The diversity benefit and the ramping credit together count only up to the import capability. Any part beyond it is
  added back.
empty: The data holds no inputs of the flexibility test for this day.
query: |
  select interval_start, load_change_mw, uncertainty_mw, -discount_mw as discount_mw,
    nullif(undersupply_mw, 0) as undersupply_mw, diversity_mw, credit_mw, flexibility_requirement_mw, ramp_mw,
    -diversity_mw as less_diversity_mw, -nullif(credit_mw, 0) as less_credit_mw,
    nullif(forfeited_mw, 0) as forfeited_mw, failed_mw, failed_mw is not null as has_failed, area
  from event_tests
  left join (
    select interval_start, mw as failed_mw from capability_stacks
    where layer = 'failed' and test = 'flexibility' and grouped_by = 'type') using (interval_start)
  where trade_date = $day::date
    and ($hours = 'all' or exists (
      from event_day_facts as event
      where event.trade_date = $day::date and interval_start >= close_up_start and interval_start < close_up_end))
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Failed, where: {has_failed: true}}
    - mark: bar
      y: {load_change_mw: Change in load, uncertainty_mw: Uncertainty, less_diversity_mw: Diversity benefit,
        less_credit_mw: Ramping credit, forfeited_mw: Beyond import capability, undersupply_mw: Undersupply}
      color: {Change in load: silver, Uncertainty: uncertainty 120%, Diversity benefit: grey,
        Ramping credit: export 55%, Beyond import capability: import 55%, Undersupply: undersupply 150%}
    - {mark: step, y: flexibility_requirement_mw, name: Requirement}
    - {mark: step, y: ramp_mw, name: Ramp capability, color: flexibility 132%}
