-- The trade dates on which a run reported anything, and whether it reported all four outcomes in every interval. Such a
-- day needs no recomputing.
select area, run, trade_date, sum(intervals) = 4 * day_intervals as is_fully_reported
from reported_tallies
join (select trade_date, 4 * count(*) as day_intervals from calendar_hours group by all) using (trade_date)
group by area, run, trade_date, day_intervals
