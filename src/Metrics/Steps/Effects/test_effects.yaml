reads:
  recomputed_tests: where is_final(run)
  hourly_shifts:
    - by hour_start
    - by nothing where this.test = 'flexibility' and hour_start = hour_of(this.interval_start) - interval 1 hour
  start_changes: where this.test = 'flexibility'
  rse_inputs: where is_final(run)
  markets: >
    by area where this.test = 'flexibility' and market = 'FMM' and interval_start = before_hour(this.interval_start)
columns:
  margin_mw: What was available and tolerated, less the requirement, as the test ran. Below zero, it fails.
  hourly_effect_mw: What conformance added to the margin through the hourly schedules that HASP cleared.
  ramp_effect_mw: What conformance added to the margin by moving other resources before the hour.
  discount_effect_mw: What conformance added to the margin through transfer capability and credit.
  undersupply_effect_mw: What conformance added to the margin through the undersupply before the hour.
