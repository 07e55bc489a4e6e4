-- The focus area's mean RTD transfer in each hour that has all twelve.
-- needs: markets[RTD](transfer_mw)
select hour_of(interval_start) as hour_start, exact(avg(transfer_mw)) as transfer_mw
from markets
where market = 'RTD' and area = (select area from focus_area) and in_period(interval_start)
group by all
having count(transfer_mw) = 12
