-- Failures in the final (T-40) run on each trade date of the period.
-- keys: area, trade_date, test, direction
select area, trade_date, test, direction, intervals, failures
from daily_outcomes, report_period
where trade_date >= first_day
