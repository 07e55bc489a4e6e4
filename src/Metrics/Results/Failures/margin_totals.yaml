like: margins_by_month
reads:
  daily_margins: where trade_date >= first_day
