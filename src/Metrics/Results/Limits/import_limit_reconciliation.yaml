counts:
  compared: Upward failures with both a limit worked out from transfers and a published one.
  differing: Upward failures whose two limits differ by more than 0.1 MW.
