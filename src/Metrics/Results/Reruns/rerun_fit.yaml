columns:
  average_reported_mw: The mean reported value.
  average_benchmark_mw: The mean value in the benchmark run.
  mean_absolute_error_mw: The mean size of benchmark minus reported.
  largest_error_mw: The greatest size of benchmark minus reported.
  error_percent: The summed size of the errors as a share of the summed size of the reported values.
counts:
  observations: Values compared.
