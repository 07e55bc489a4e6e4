reads:
  rse_inputs: >
    where this.test = 'flexibility'
    and (area, interval_start, run) in (select area, interval_start, run from unjudged_tests)
  exclusions: by area where this.reported_failed
  unjudged_tests: none
