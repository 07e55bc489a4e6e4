-- Trade dates on which an area had opted in to assistance and the programme existed. Overlapping ranges count once.
-- needs: assistance_optins(start_date)
select distinct area, trade_date
from assistance_optins
join (select distinct trade_date from calendar_hours where assistance_offered) as offered
  on trade_date >= start_date and trade_date <= coalesce(end_date, trade_date)
