like: failure_sensitivity
reads:
  rse_tests: by area
  rse_inputs: by area
  markets: by area
  others: by area
