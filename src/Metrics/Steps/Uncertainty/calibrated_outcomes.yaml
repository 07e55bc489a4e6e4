reads:
  recomputed_tests: where is_final(run) and test = 'flexibility'
