reads:
  resource_capability: by area where in_usual_period(interval_start)
  failed_intervals: by area, direction where in_usual_period(interval_start)
  episode_intervals: by area, direction where span = 'period'
  episode_details: by area, direction, episode_start
columns:
  resource: The resource's name.
  fuel: The resource's fuel.
  capability_mw: The resource's mean capability during the episode.
  usual_mw: The resource's mean capability at the episode's times of day, on days without a failure then.
  effect_mw: The resource's mean capability during the episode, minus its usual one.
counts:
  usual_intervals: Intervals on which the usual capability rests.
  usual_days: Days that have such intervals.
