columns:
  measure: The unit of the induced transfer, mw or percent of the conformance.
  hour_ending: The first hour ending of a block of four Pacific hours, or 0 for all hours together. [hour]
  days: Either "all" or "without outliers", which leaves out the days of --exclude-days.
