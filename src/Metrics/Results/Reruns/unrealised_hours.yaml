# The examples are picked from all hours.
reads:
  unrealised_transfers: by area
  markets: by area where market = 'HASP' and interval_start in (select interval_start from unrealised_transfers)
columns:
  planned_transfer_mw: The mean net transfer that HASP planned.
  imports_fell: Whether HASP planned a net import and RTD delivered less.
  is_reduced: Whether imports fell and the cap reduced the model's transfer. The study's means are over these hours.
  interval_start: When the hour starts.
  is_example: Whether the study draws this hour.
