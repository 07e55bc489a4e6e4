reads:
  recomputed_tests: where is_final(run) and test = 'capacity' and direction = 'up'
  market_demand: where market in ('RSE', 'ADVISORY', 'FMM')
  scheduled_inputs: >
    by area where is_final(run) and (interval_start = this.interval_start or minute(this.interval_start) in (0, 45)
    and interval_start = this.interval_start + to_minutes(if(minute(this.interval_start) = 0, -15, 15)))
