reads:
  rse_inputs: >
    where this.test = 'flexibility'
    and (area, interval_start, run) in (select area, interval_start, run from unjudged_tests)
  unjudged_tests: none
