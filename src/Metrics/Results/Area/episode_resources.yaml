reads:
  resource_capability: by area where in_period(interval_start)
  episode_intervals: by area, direction where span = 'period'
  episode_details: by area, direction, episode_start
columns:
  resource: The resource's name.
  fuel: Its fuel.
  capability_mw: Its mean capability during the episode.
  usual_mw: Its mean capability at the same times of day without a failure.
  effect_mw: Its mean capability minus the usual one.
counts:
  usual_intervals: Intervals on which the usual capability rests.
  usual_days: Days that have such intervals.
