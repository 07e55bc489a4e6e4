reads:
  transfer_pairs: same
  markets: by area where market = 'HASP' and in_period(interval_start)
columns:
  average_hasp_mw: The mean HASP net transfer.
  average_later_mw: The mean net transfer in this market.
  average_change_mw: The mean of this market's transfer minus HASP's.
  correlation: The correlation of the two transfers. [ratio]
  median_change_mw: The median of this market's transfer minus HASP's.
  raised_change_mw: The mean of this market's transfer minus HASP's, where HASP had upward conformance.
  unraised_change_mw: The mean of this market's transfer minus HASP's, where HASP had no upward conformance.
