reads:
  test_outcomes: where is_final(run)
  markets: by area where market in ('FMM', 'RTD') and quarter_hour(interval_start) = this.interval_start
  transfer_limits: where direction = 'up'
  assistance_intervals: by area where quarter_hour(interval_start) = this.interval_start
  assistance_optins: none
  tested_areas: none
columns:
  hour_ending: The market's hour ending. The repeated hour in autumn is 25. [hour]
  interval: Which fifteen minutes of the hour, from 1 to 4. [position]
  failed_up: Whether an upward test failed. Empty if none did, but a test that the area has elsewhere is missing.
  failed_down: Whether a downward test failed. Empty if none did, but a test that the area has elsewhere is missing.
  capacity_up_shortfall_mw: The upward capacity test's shortfall. A pass has 0.
  flexibility_up_shortfall_mw: The upward flexibility test's shortfall. A pass has 0.
  capacity_down_shortfall_mw: The downward capacity test's shortfall. A pass has 0.
  flexibility_down_shortfall_mw: The downward flexibility test's shortfall. A pass has 0.
  transfer_mw: The FMM net transfer into the area.
  base_transfer_mw: The FMM net base transfer.
  limit_mw: The import limit after an upward failure, or the limit that an opt-in lifted.
  price: The mean of the three RTD prices. [$/MWh]
  opted_in: Whether the area had opted in to assistance. Empty if the data holds no opt-ins.
  cost: The estimated surcharge, summed from assistance-intervals. It is 0 where none is due.
