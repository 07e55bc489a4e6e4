reads:
  failure_causes: by area where main
columns:
  failures_percent: Those as a share of the explained failures.
  average_effect_mw: The term's mean effect on the margin in those failures.
  day_parts: The part of the day with most of them, or all that tie.
counts:
  failures: Failed tests of which this term was the main cause.
  day_part_failures: Those in that part of the day.
  area_count: Areas in which it was the main cause of a failure.
