-- The five minutes of assistance_intervals in which a surcharge was due although opting in added no imports, and its
-- estimated cost in dollars. An area has no row if any five minutes is unknown.
-- keys: area
select
  area,
  how_many(added_mw = 0 and assistance_intervals.cost > 0) as five_minutes,
  sum(if(added_mw = 0, quantity_mw::decimal(38, 6) * bid_cap, 0)) / 12 as cost
from assistance_intervals
group by area
having count(added_mw + assistance_intervals.cost) = count(*)
