reads:
  episode_intervals: by area, span
  daily_outcomes: by area where trade_date between this.first_day and this.last_day
  untested_days: by area where trade_date between this.first_day and this.last_day
columns:
  span: The period, or the one before it.
  first_day: The span's first trade date.
  last_day: The span's last trade date.
  failure_percent: Failed intervals as a share of the tested ones.
  worst_shortfall_mw: The largest shortfall of any failed interval.
  shortfall_mwh: The energy short, from each failed interval's larger shortfall.
  is_partial: Whether less than 99% of the span's intervals were tested.
  is_few: Whether there were fewer than ten episodes.
counts:
  tested_intervals: Fifteen-minute intervals with a result, by each day's most complete test.
  episodes: Unbroken runs of failed intervals in one direction.
  failure_intervals: Intervals that failed any final test.
