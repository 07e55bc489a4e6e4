reads:
  daily_outcomes: where trade_date >= first_day
counts:
  reported: Failed tests before any was excluded.
  excluded: Failed tests that are invalid and count as passes.
  counted: Failed tests that the report counts.
