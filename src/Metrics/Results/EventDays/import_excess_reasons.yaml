reads:
  excess_imports: where excess_mw > 0
columns:
  reason: The part of the excess.
  position: Its place in the table. [position]
  label: Its name in the report.
counts:
  intervals: Intervals with an excess in which this part is known.
