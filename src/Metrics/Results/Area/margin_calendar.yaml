columns:
  from_hour: When the run of hours starts, in hours after midnight. [hour]
  to_hour: When it ends. [hour]
  state: The closest result in each of its hours.
  state_rank: The state's place, from Failed. [position]
