counts:
  exceeding: Intervals in which net imports exceeded the unloaded capacity.
  exceeding_and_passed: Intervals in which they did, and the capacity test passed.
