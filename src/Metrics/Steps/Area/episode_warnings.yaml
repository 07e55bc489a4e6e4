reads:
  episode_intervals: same
  test_outcomes: where run = 'T-55'
