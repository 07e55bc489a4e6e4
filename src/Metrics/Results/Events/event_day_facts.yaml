reads:
  failed_intervals: where direction = 'up'
columns:
  peak_import_mw: The day's highest FMM net transfer into the area.
  failed_import_mw: The highest FMM net import during the day's upward failures, if each has a transfer.
  close_up_start: When the hours that charts show start. A day without a failure is shown whole.
  close_up_end: When the hours that charts show end.
counts:
  capacity_only: Intervals of the day that failed the upward capacity test alone.
  flexibility_only: Intervals of the day that failed the upward flexibility test alone.
  both: Intervals of the day that failed both upward tests.
