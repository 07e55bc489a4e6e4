reads:
  failure_episodes: by area
  episode_intervals: by area, direction, episode_start
  failure_causes: >
    by area, direction where interval_start >= this.episode_start
    and interval_start < this.episode_start + to_minutes(this.minutes)
columns:
  minutes: How long the episode lasted.
  worst_test: The test with its largest shortfall.
  term: The episode's main cause. Empty if none of its failures is explained.
  severity_rank: The episode's place among the area's episodes, from the worst. [position]
  has_close_up: Whether it is one of the worst three.
  episode_end: When the episode's last interval ends.
