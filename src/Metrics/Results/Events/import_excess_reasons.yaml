columns:
  reason: The part of net imports minus unloaded capacity.
  position: The part's place in the table. [position]
  label: The part's name in the report.
  mean_mw: This part of the excess, on average over the intervals with an excess.
  median_mw: The median of this part of the excess, over the intervals with an excess.
  all_passes_mw: This part of the excess, on average over all passed intervals.
counts:
  intervals: Intervals with an excess in which this part is known.
  known_passes: Passed intervals in which this part is known.
