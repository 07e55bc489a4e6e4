counts:
  failures: Failed final tests in the period.
  explained: Failed final tests that have a main cause.
  unexplained: Failed final tests that lack a term, or a pass to compare with.
  without_usual: Failed final tests that have every term, but no pass to compare with.
