like: used_uncertainty_summary
columns:
  requirement: Which requirement is scored. It is used, or the recomputation by mosaic or histogram.
  overall_percent: The share of all areas' five-minute net load errors that this requirement covered.
counts:
  observations: Five-minute intervals with an RTD forecast and this requirement.
