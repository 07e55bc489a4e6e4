columns:
  hour_ending: The Pacific hour of the day with the most failures. [hour]
counts:
  failures: Failed tests in that hour of the day.
  all_day_failures: Failed tests in all hours.
