-- Each of the focus area's FMM and RTD transfers in trend_values, beside the HASP transfer of the same fifteen minutes.
-- needs: markets[HASP](transfer_mw)
-- needs: markets[FMM](transfer_mw) or markets[RTD](transfer_mw)
-- stored: no
select
  later.area,
  later.market,
  later.interval_start,
  later.year,
  later.hour_ending,
  hasp.value_mw as hasp_mw,
  later.value_mw as later_mw
from trend_values as later
join trend_values as hasp
  on hasp.quantity = 'transfer' and hasp.market = 'HASP' and hasp.interval_start = quarter_hour(later.interval_start)
where later.quantity = 'transfer' and later.market <> 'HASP'
