reads:
  assisted_five_minutes: same
  daily_outcomes: where direction = 'up'
  untested_days: none
