columns:
  reason: The part of net imports minus unloaded capacity.
  position: Its place in the table. [position]
  label: Its name in the report.
  mean_mw: Its mean in the intervals with an excess.
  median_mw: Its median in those intervals.
  all_passes_mw: Its mean in all passed intervals.
counts:
  intervals: Intervals with an excess in which this part is known.
  known_passes: Passed intervals in which this part is known.
