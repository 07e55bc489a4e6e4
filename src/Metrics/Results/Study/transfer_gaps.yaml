reads:
  transfer_pairs: by area where market = 'RTD' and hour_ending between this.hour_ending and this.last_hour_ending
columns:
  hour_ending: The first hour ending of the block of four hours. [hour]
  last_hour_ending: The last hour ending of the block of four hours. [hour]
  gap_mw: The size of the mean of RTD's transfer minus HASP's.
