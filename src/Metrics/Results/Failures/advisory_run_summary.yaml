counts:
  failures: First intervals that failed in either run, by area and direction.
