-- Each five minutes of an upward failure on an opted-in trade date.
-- added = max(0, RTD transfer - limit), and dynamic = max(0, RTD transfer - base transfer).
-- The quantity is the shortfall if the dynamic transfer covers it, else max(0, dynamic - credit).
-- cost = quantity x bid cap / 12, an estimate and not a settlement.
-- keys: area, interval_start
select * exclude (hourly_cost, hourly_low, hourly_high, has_cap), hourly_cost / 12 as cost
from assisted_five_minutes
where in_period(interval_start)
