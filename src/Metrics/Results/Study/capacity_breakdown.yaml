reads:
  resource_capability: by area, interval_start where kind = 'generator' and this.fuel = coalesce(lower(fuel), 'other')
  resource_states: none
columns:
  base_schedule_mw: The base schedules.
  reachable_mw: The upward bid range that can be reached in time.
  out_of_reach_mw: The upward bid range that cannot be reached in time.
  reserve_mw: Capacity held for upward reserves.
  not_offered_mw: The maximum after derates, minus base schedules, the upward bid range and reserves.
  ramp_mw: The generators' upward ramp capability, from FMM's last schedules before the hour.
