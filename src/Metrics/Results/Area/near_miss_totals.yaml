columns:
  peak_hour_ending: The hour of the day with most near misses. [hour]
counts:
  peak_hour_count: Near misses in that hour.
