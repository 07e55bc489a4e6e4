columns:
  measure: The unit of the induced transfer, mw or percent of the conformance.
  hour_ending: The Pacific hour of the day from 1 to 24, or 0 for all hours together. [hour]
  days: Either "all" or "without outliers", which leaves out the days of --exclude-days.
