columns:
  change_mw: The later market's value less the earlier one's.
  mean_mw: The mean of the later market's value less the earlier one's.
