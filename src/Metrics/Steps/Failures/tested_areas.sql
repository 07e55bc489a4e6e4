-- The areas and directions with a final outcome in the period. For these, no failure means 0 rather than unknown.
select distinct area, direction
from daily_outcomes, report_period
where trade_date between first_day and last_day
