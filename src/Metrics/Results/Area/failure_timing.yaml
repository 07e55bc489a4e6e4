reads:
  episode_warnings: same
  episode_intervals: where span = 'period'
columns:
  day_parts: The part of the day with most failed intervals, or all that tie.
counts:
  intervals: Failed intervals, with the two directions counted apart.
  advisory_intervals: Failed intervals for which the result of the run at T-55 is known.
  warned_intervals: Failed intervals in which the run at T-55 had failed either test.
