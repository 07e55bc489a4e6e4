reads:
  markets:
    - where market = 'FMM' and this.scenario <> 'demand_response'
    - >
      by area where market = 'FMM' and this.scenario <> 'demand_response' and this.test = 'flexibility'
      and interval_start = before_hour(this.interval_start)
  rse_inputs: >
    by area where is_final(run) and this.scenario = 'demand_response' and this.test = 'flexibility'
    and interval_start = before_hour(this.interval_start)
