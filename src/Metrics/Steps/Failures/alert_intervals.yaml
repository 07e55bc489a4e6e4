reads:
  test_outcomes: where is_final(run) and direction = 'up'
  emergencies: by area where start = this.alert_start
