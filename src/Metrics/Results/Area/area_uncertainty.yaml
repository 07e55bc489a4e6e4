columns:
  basis: Net load, or load alone.
  uses_advisory: Whether advisory forecasts stand in for the test's on any day.
