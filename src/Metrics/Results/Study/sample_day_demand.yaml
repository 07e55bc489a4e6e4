reads:
  sample_day_markets: by area where market in (this.market, 'RSE')
columns:
  above_test_mw: The mean of the market's demand minus the load in the final capacity test.
counts:
  trade_dates: Sample days that have both.
