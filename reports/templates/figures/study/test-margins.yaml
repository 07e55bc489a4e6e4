# Argument: test.
title: >-
  {% assign row = metrics.conformance_test_summary | where: 'days', 'all' | where: 'direction', 'up'
    | where: 'test', test | first %}In the model, the {{ test }} test fails in {{ row.failures_with | count: 'interval'
    }}
  with conformance, and in {{ row.failures_without | number_or_none }} without
caption: "The upward {{ test }} margin with and without conformance, where it was lowest, {{ focus.area_name }}"
note: >-
  The test fails below zero. Each day shows the half hour either side of its failures, with conformance or without.
  Other days are left out. If no day has a failure, the lowest margin is shown.
empty: No such test could be rerun on the days shown.
query: |
  with margins as (
    select trade_date, interval_start, margin_mw, margin_without_mw, failed_with <> failed_without as is_turned,
      if(margin_mw < margin_without_mw, margin_mw, margin_without_mw) as lower_mw,
      lower_mw < 0 or lower_mw = min(lower_mw) over () as is_event
    from conformance_tests join calendar using (interval_start)
    semi join (from study_days where has_offers) using (trade_date)
    where test = $test and direction = 'up'
  )
  select * exclude (lower_mw, is_event)
  from margins
  window by_day as (partition by trade_date)
  qualify interval_start between min(interval_start) filter (is_event) over by_day - interval 30 minute
    and max(interval_start) filter (is_event) over by_day + interval 30 minute
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels:
    column: trade_date
    across: "{% assign days = rows | map: 'trade_date' | uniq %}{% if days.size == 4 %}2{% else %}3{% endif %}"
    free_y: true
  layers:
    - {mark: shade, x: interval_start, minutes: 15, name: Outcome differs, color: grey, where: {is_turned: "true"}}
    - {mark: rule, y: 0, color: black}
    - {mark: step, minutes: 15, y: margin_mw, name: With conformance, color: "{{ test }}"}
    - {mark: step, minutes: 15, y: margin_without_mw, name: Without conformance, color: grey, dash: true}
