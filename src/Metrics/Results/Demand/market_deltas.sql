-- Mean and sample standard deviation of the change from one market to a later one, over intervals with both sides.
-- Negative means that the later market is lower.
-- keys: area, month, quantity, step
select area, month, quantity, step, count(*) as intervals, avg(change_mw) as mean_mw, exact_stdev(change_mw) as stdev_mw
from market_changes
group by all
