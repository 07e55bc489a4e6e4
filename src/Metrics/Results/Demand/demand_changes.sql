-- The mean change in demand between markets, and its parts. An adder counts only where both markets have it.
-- keys: area, step
-- needs: forecasts[FMM](load_mw) or forecasts[HASP](load_mw)
select
  area,
  step,
  count(*) as intervals,
  avg(demand_mw) as demand_change_mw,
  exact_stdev(demand_mw) as stdev_mw,
  avg(load_mw) as load_change_mw,
  sum(conformance_mw) / count(*) as conformance_change_mw,
  sum(pump_load_mw) / count(*) as pump_load_change_mw,
  sum(loss_adjustment_mw) / count(*) as loss_change_mw,
  how_many(conformance_mw is null) as without_conformance,
  how_many(pump_load_mw is null) as without_pump_load,
  how_many(loss_adjustment_mw is null) as without_loss_adjustment,
  median(demand_mw::double) as median_mw
from market_steps
where demand_mw is not null
group by all
