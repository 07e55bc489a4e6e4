-- market_steps with one row for each known quantity.
-- stored: no
select area, interval_start, month, step, quantity, change_mw
from (
  select
    area, interval_start, month, step,
    exact(demand_mw) as demand, transfer_mw as transfer, solar_mw as solar, wind_mw as wind
  from market_steps
)
unpivot (change_mw for quantity in (demand, transfer, solar, wind))
