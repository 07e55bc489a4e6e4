-- Conformance by hour of the day. The repeated autumn hour counts as hour ending 2.
-- keys: area, market, hour_ending
-- needs: conformance
select
  area,
  market,
  clock_hour + 1 as hour_ending,
  count(*) as intervals,
  avg(conformance_mw) as average_mw,
  avg(abs(conformance_mw)) as average_absolute_mw
from market_demand
join calendar using (interval_start)
where conformance_mw is not null
group by area, market, clock_hour
