reads:
  failure_causes: by area where main
columns:
  failures_percent: The share of the explained failures of which this term was the main cause.
  average_effect_mw: The term's mean effect on the margin, in the failures of which it was the main cause.
  day_parts: The part of the day with most of this term's failures, or all that tie.
  meaning: The cause in plain words, which "than usual" completes.
counts:
  failures: Failed tests of which this term was the main cause.
  area_count: Areas in which it was the main cause of a failure.
