# Argument: test.
caption: "The upward {{ test }} margin with and without conformance, {{ focus.area_name }}"
note: The test fails below zero. Where the lines are on opposite sides of it, conformance turned the outcome.
empty: No such test could be rerun on the days shown.
query: |
  select trade_date, interval_start, margin_mw, margin_without_mw
  from conformance_tests join calendar using (interval_start)
  semi join (from study_days where has_offers) using (trade_date)
  where test = $test and direction = 'up'
  order by interval_start
chart:
  x: {column: interval_start, type: time}
  y: {title: MW}
  panels: {column: trade_date}
  layers:
    - {mark: rule, y: 0}
    - mark: step
      y: {margin_without_mw: Without conformance, margin_mw: With conformance}
      color: {Without conformance: teal, With conformance: red}
