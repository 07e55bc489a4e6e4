reads:
  daily_outcomes: same
  others: none
