reads:
  rse_inputs: where is_final(run)
