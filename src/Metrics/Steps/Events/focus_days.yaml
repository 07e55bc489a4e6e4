reads:
  forecasts: &focus where area in (select area from focus_area)
  rse_inputs: *focus
  markets: where area in (select area from focus_area) and market in ('HASP', 'FMM')
  failed_intervals: where area in (select area from focus_area) and direction = 'up'
columns:
  reason: Why the day was chosen.
  peak_load_mw: The day's highest load in any forecast or test.
  peak_conformance_mw: The day's highest conformance in HASP or FMM.
counts:
  upward_failures: Intervals of the day in which the area failed an upward test.
