-- Each other reading of a setting, worded as a condition.
-- needs: nothing
from (values
  ('invalid_failures', 'fail', 'if failures marked invalid counted'),
  ('invalid_failures', 'pass', 'if failures marked invalid did not count'),
  ('intertie_lag_months', '0', 'if an intertie sample applied in the month that it ends'),
  ('missing_transfer_terms', 'derived', 'if a missing credit or transfer capability were derived from transfers'),
  ('missing_transfer_terms', 'unknown', 'if a missing credit or transfer capability stayed unknown'),
  ('last_transfer', 'before_hour', 'if limits followed the last transfer before the hour'),
  ('last_transfer', 'previous_interval', 'if limits followed the transfer of the interval before'),
  ('opted_in_last_transfer', 'actual', 'if imports under assistance could raise the next limit'),
  ('opted_in_last_transfer', 'capped', 'if limits followed the transfer that would have flowed without assistance'),
  ('constrained_tolerance_mw', '1', 'if a transfer within a megawatt of its limit counted as reaching it'),
  ('both_tests_shortfall', 'smaller', 'if the smaller shortfall counted when both tests fail'),
  ('both_tests_shortfall', 'larger', 'if the larger shortfall counted when both tests fail'),
  ('default_bid_cap', '2000', 'with the hard bid cap where the data gives no cap'),
  ('default_bid_cap', '1000', 'with the soft bid cap where the data gives no cap'),
  ('percentile_sample', 'separate', 'if each direction took its percentiles from its own errors'),
  ('percentile_sample', 'pooled', 'if percentiles pooled the least and greatest errors'),
  ('oversupply_price', '150', 'if oversupply were relaxed at the bid floor'),
  ('transfer_cost', '0.01', 'with a cent per MWh on transfers to break ties'),
  ('capacity_uncertainty_from', '2021-06-15', 'if uncertainty joined the capacity test on the date of the slides')
) as labels (setting, reading, phrase)
