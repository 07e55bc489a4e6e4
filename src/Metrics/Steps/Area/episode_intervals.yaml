# Where an episode starts and ends depends on its earlier intervals, and on the next one.
reads:
  final_failures: >
    by area, direction
    where interval_start between this.episode_start - interval 15 minute and this.interval_start + interval 15 minute
