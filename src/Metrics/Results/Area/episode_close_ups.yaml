reads:
  period_margins: same
  markets: where market = 'FMM'
  transfer_limits: same
  episode_details: by area, direction, episode_start
columns:
  failed: Whether the episode's worst test failed in this interval.
  requirement_mw: What that test required.
  available_mw: The capability that the area showed.
  transfer_mw: The FMM net transfer into the area.
  limit_mw: The limit on it after a failure.
