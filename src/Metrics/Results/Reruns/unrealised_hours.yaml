# The examples are picked from all hours.
reads:
  unrealised_transfers: by area
columns:
  interval_start: When the hour starts.
  is_example: Whether the study draws this hour.
