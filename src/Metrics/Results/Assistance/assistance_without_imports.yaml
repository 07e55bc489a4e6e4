columns:
  cost: The estimated surcharge in those intervals.
counts:
  five_minutes: Five-minute intervals with a surcharge and no added imports.
