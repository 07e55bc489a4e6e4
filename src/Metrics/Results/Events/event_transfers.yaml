reads:
  market_demand:
    - where market = 'RTD'
    - by area where market in ('ADVISORY', 'FMM') and interval_start = quarter_hour(this.interval_start)
  upward_limits: by area where interval_start = quarter_hour(this.interval_start)
columns:
  advisory_transfer_mw: The advisory net transfer into the area.
  fmm_transfer_mw: The FMM net transfer into the area.
  rtd_transfer_mw: The RTD net transfer into the area.
  limit_mw: The import limit after a failure.
  fmm_conformance_mw: The FMM load conformance.
  failed_test: Which final upward test failed, which is capacity, flexibility or both.
