like: conformance_changes
reads:
  sweep_runs: by market, interval_start
columns:
  conformance_percent: The share of the reported conformance that this run has.
  conformance_mw: The conformance in this run.
  transfer_mw: The net transfer into the area in this run.
  price_per_mwh: The area's price in this run.
