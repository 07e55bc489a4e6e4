columns:
  days: Either "all" or "without outliers", which leaves out the days of --exclude-days.
