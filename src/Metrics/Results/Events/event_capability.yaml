reads:
  resource_capability: >
    by area, interval_start, kind where this.fuel = if(kind = 'generator', coalesce(lower(fuel), 'other'), kind)
columns:
  fuel: A generator's fuel in lower case, or else the kind.
  bid_range_mw: The upward bid range.
  out_of_reach_mw: The part of the bid range that cannot be reached in time.
  ramp_mw: The upward ramp capability.
