columns:
  failure_percent: Failed hours as a share of the tested ones.
counts:
  hours: Hours with a result of the balancing test.
  failed_hours: Those that failed.
  under_hours: Those that failed with schedules below load.
  over_hours: Those that failed with schedules above load.
