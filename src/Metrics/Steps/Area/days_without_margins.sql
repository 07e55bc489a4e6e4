-- The trade dates on which a test has outcomes but no reported margin.
-- works without: reported_margins
select area, trade_date, test, direction
from daily_outcomes
anti join reported_margins using (area, trade_date, test, direction)
