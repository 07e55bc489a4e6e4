counts:
  failures: First intervals that failed in either run, by area and direction.
  disagreements: First intervals that failed in one of the two runs only.
