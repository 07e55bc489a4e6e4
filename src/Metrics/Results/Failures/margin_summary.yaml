like: margins_by_month
reads:
  daily_margins: where trade_date >= first_day or trade_date between year_before_first_day and year_before_last_day
columns:
  year_before_tight_percent: The share of tight tests on the same dates a year before.
  change_points: The share of tight tests minus that of a year before.
  is_partial: Whether either year has a margin for less than 99% of its intervals.
counts:
  tight_days: Days of the period with a tight test.
  year_before_tight_days: Days with a tight test a year before.
