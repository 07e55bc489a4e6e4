columns:
  interval_start: When the case starts.
  solved: Whether the case was solved.
  reason: Why the case was not solved.
