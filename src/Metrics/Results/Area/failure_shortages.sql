-- The five minutes of the period's upward failures whose RTD infeasibility is known, those of them in which the market
-- was short of supply, and the energy short: positive infeasibility / 12.
-- keys: area
-- needs: markets[RTD](infeasibility_mw)
-- optional: yes
select
  area,
  count(*) as five_minutes,
  how_many(infeasibility_mw > 0) as short_five_minutes,
  sum(greatest(0, infeasibility_mw)) / 12 as shortage_mwh
from (
  select area, quarter_hour(interval_start) as interval_start, infeasibility_mw
  from markets
  where market = 'RTD' and in_period(interval_start) and infeasibility_mw is not null
)
semi join (from failed_intervals where direction = 'up') using (area, interval_start)
group by area
