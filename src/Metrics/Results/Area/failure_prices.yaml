reads:
  markets: where in_usual_period(interval_start)
  failed_intervals: by area where in_usual_period(interval_start)
  daily_outcomes: by area where in_usual_period(day_start(trade_date))
columns:
  mean_per_mwh: The mean price during the failures.
  median_per_mwh: The median price during the failures.
  usual_per_mwh: The mean price in the same hours of the day without a failure.
counts:
  intervals: The market's intervals within the failures.
