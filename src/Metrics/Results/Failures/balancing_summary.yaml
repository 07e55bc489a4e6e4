columns:
  failure_percent: Failed hours as a share of the tested ones.
counts:
  hours: Hours with a result of the balancing test.
  failed_hours: Hours that failed the balancing test.
  under_hours: Hours that failed the balancing test with schedules below load.
  over_hours: Hours that failed the balancing test with schedules above load.
