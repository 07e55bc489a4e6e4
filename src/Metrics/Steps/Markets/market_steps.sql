-- The later market less the earlier one. Steps to RTD compare each five minutes with the fifteen that hold it.
-- Demand is load + conformance + pump load + loss adjustment; an adder counts only where both sides have it.
-- needs: forecasts[FMM](load_mw|solar_mw|wind_mw) or forecasts[HASP](load_mw|solar_mw|wind_mw) or markets(transfer_mw)
-- stored: for the run
with steps (step, earlier_market, later_market) as (
  values ('HASP-FMM', 'HASP', 'FMM'), ('FMM-RTD', 'FMM', 'RTD'), ('HASP-RTD', 'HASP', 'RTD')
),
changes as (
  select
    later.area,
    later.interval_start,
    step,
    later.load_mw - earlier.load_mw as load_mw,
    later.conformance_mw - earlier.conformance_mw as conformance_mw,
    later.pump_load_mw - earlier.pump_load_mw as pump_load_mw,
    later.loss_adjustment_mw - earlier.loss_adjustment_mw as loss_adjustment_mw,
    later.transfer_mw - earlier.transfer_mw as transfer_mw,
    later.solar_mw - earlier.solar_mw as solar_mw,
    later.wind_mw - earlier.wind_mw as wind_mw
  from market_demand as earlier
  join steps on earlier.market = earlier_market
  join market_demand as later
    on later.area = earlier.area and later.market = later_market
    and quarter_hour(later.interval_start) = earlier.interval_start
)
select
  changes.*,
  month,
  demand_of(load_mw, conformance_mw, pump_load_mw, loss_adjustment_mw) as demand_mw
from changes
join calendar using (interval_start)
