counts:
  compared: Reported tests that could be recomputed.
  unexplained: Reported tests that differ from the recomputation and are no invalid failure.
  differing: Reported tests that differ from the recomputation, invalid failures included.
