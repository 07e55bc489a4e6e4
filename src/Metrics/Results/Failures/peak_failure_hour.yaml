columns:
  hour_ending: The Pacific hour of the day with the most failures. [hour]
counts:
  failures: Failed tests in that hour of the day.
  all_day_failures: Failed tests in all hours.
  tied_hours: Other hours of the day with as many failures.
