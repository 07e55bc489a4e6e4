reads:
  conformance_sweep: by area, market where hour_of(interval_start) = hour_of(this.case_start)
  swept_intervals: by market
  focus_days: by trade_date
columns:
  conformance_mw: The conformance of the case.
  transfer_change_mw: The rise in net transfer with all of the conformance.
  first_half_mw: The rise in net transfer with half of the conformance.
  second_half_mw: The further rise with the other half.
