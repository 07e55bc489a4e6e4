reads:
  assistance_optins: by area
  others: none
columns:
  start_date: The run's first trade date within the period.
  end_date: The run's last trade date within the period.
counts:
  days: Trade dates in the run.
