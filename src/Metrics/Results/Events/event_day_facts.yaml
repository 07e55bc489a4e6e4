reads:
  failed_intervals: where direction = 'up'
columns:
  peak_import_mw: The day's highest FMM net transfer into the area.
counts:
  capacity_only: Intervals of the day that failed the upward capacity test alone.
  flexibility_only: Intervals of the day that failed the upward flexibility test alone.
  both: Intervals of the day that failed both upward tests.
