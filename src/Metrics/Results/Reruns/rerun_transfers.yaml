reads:
  rerun_comparisons: where quantity = 'net transfer'
columns:
  reported_mw: The reported net transfer into the area.
  benchmark_mw: The net transfer in the benchmark run.
