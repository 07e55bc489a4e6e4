counts:
  failures: Failed final tests in the period.
  explained: Those that have a main cause.
  unexplained: Those that lack a term, or a pass to compare with.
