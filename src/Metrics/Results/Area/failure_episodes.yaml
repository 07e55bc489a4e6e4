reads:
  episode_intervals: by area, direction, episode_start
  episode_warnings: >
    by area, direction where interval_start >= this.episode_start
    and interval_start < this.episode_start + to_minutes(15 * this.intervals)
columns:
  episode_start: When the episode's first interval starts.
  worst_shortfall_mw: The largest shortfall of any failed interval.
  shortfall_mwh: The energy short, from each failed interval's larger shortfall.
counts:
  intervals: The episode's fifteen-minute intervals.
  capacity_intervals: The episode's intervals that failed the capacity test.
  flexibility_intervals: The episode's intervals that failed the flexibility test.
  warned_intervals: Failed intervals in which the run at T-55 had failed either test.
