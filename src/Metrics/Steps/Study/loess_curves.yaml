reads:
  transfer_points: by market, measure, days, hour_ending
