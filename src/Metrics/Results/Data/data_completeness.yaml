reads:
  rse_tests: >
    where this.table_name = 'rse_tests' and this.series = test || ' ' || direction and is_final(run)
    and in_period(interval_start)
  rse_inputs: where this.table_name = 'rse_inputs' and this.series = run and in_period(interval_start)
  forecasts: where this.table_name = 'forecasts' and this.series = source and in_period(interval_start)
  markets: where this.table_name = 'markets' and this.series = market and in_period(interval_start)
  intertie_schedules: where this.table_name = 'intertie_schedules' and in_period(interval_start)
columns:
  table_name: The input table.
  series: The test, run, source or market within that table.
  present_percent: Intervals with a row as a share of those expected.
counts:
  intervals: Intervals of the period that have a row.
  expected_intervals: Intervals of the period since the area's entry.
