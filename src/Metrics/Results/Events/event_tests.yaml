reads:
  recomputed_tests: where is_final(run) and direction = 'up'
columns:
  imbalance_mw: Load and base exports, less base imports and base generation.
  without_uncertainty_mw: The capacity requirement without net load uncertainty.
  with_uncertainty_mw: The capacity requirement with net load uncertainty, less the diversity benefit.
  capacity_requirement_mw: The capacity requirement under the day's rules.
  bid_range_mw: The upward bid range.
  load_change_mw: The load forecast's change since 7.5 minutes before the hour.
  uncertainty_mw: The upward net load uncertainty.
  diversity_mw: The upward diversity benefit.
  credit_mw: The upward flexible ramping credit.
  discount_mw: The lesser of import capability and diversity benefit plus credit.
  undersupply_mw: Undersupply before the hour, while the rules count it.
  flexibility_requirement_mw: The flexibility requirement under the day's rules.
  ramp_mw: The upward ramp capability.
  forfeited_mw: The part of diversity benefit plus credit that exceeds the import capability, and so does not count.
