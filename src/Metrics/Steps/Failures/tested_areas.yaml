reads:
  daily_outcomes: where trade_date >= first_day
