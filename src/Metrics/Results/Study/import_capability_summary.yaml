columns:
  average_raised_mw: What import capability added to the requirement, on average over all the intervals.
