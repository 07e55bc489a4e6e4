-- Each of the focus area's FMM and RTD transfers, beside the HASP transfer of the same fifteen minutes.
-- needs: markets[HASP](transfer_mw)
-- needs: markets[FMM](transfer_mw) or markets[RTD](transfer_mw)
select
  later.area,
  later.market,
  later.interval_start,
  year(trade_date) as year,
  clock_hour + 1 as hour_ending,
  hasp.transfer_mw as hasp_mw,
  later.transfer_mw as later_mw
from market_demand as later
join calendar using (interval_start)
join market_demand as hasp
  on hasp.area = later.area and hasp.market = 'HASP' and hasp.interval_start = quarter_hour(later.interval_start)
where later.area = (select area from focus_area) and later.market in ('FMM', 'RTD')
  and hasp.transfer_mw is not null and later.transfer_mw is not null
