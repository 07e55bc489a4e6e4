# Where an episode starts and ends rests on the intervals next to it.
reads:
  final_failures: >
    by area, direction
    where interval_start between this.interval_start - interval 15 minute and this.interval_start + interval 15 minute
