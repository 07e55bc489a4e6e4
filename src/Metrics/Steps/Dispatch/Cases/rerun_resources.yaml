reads:
  offers: by resource, hour_start
  resource_states:
    - same
    - by resource where interval_start = this.interval_start - interval 15 minute
  resources: by resource
  others: none
