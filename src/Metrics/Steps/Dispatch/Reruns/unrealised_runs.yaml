like: conformance_runs
reads:
  realised_transfers: same
