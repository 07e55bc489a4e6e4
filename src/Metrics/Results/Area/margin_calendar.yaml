reads:
  period_margins: by area, direction
columns:
  from_hour: When the run of hours starts, in hours after midnight. [hour]
  to_hour: When it ends. [hour]
  state: The closest result in each of its hours.
  state_rank: The state's place, from Failed. [position]
counts:
  failed_days: Days of the period on which the area failed in this direction.
