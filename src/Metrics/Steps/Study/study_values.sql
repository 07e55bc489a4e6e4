-- The focus area's quantities whose distributions the study shows. demand change is RTD less HASP, and
-- import capability is that of the final flexibility test.
-- needs: markets(transfer_mw|conformance_mw) or forecasts[RTD](load_mw) or rse_inputs(import_capability_mw)
-- works without: market_demand, market_steps
with observed (area, quantity, market, interval_start, value_mw) as (
  select area, 'transfer', market, interval_start, transfer_mw from market_demand where market in ('HASP', 'FMM', 'RTD')
  union all
  select area, 'conformance', market, interval_start, conformance_mw
  from market_demand where market in ('HASP', 'FMM', 'RTD')
  union all
  select area, 'demand change', step, interval_start, exact(demand_mw) from market_steps where step = 'HASP-RTD'
  union all
  select area, 'import capability', 'RSE', interval_start, import_capability_mw
  from rse_inputs
  where is_final(run) and in_period(interval_start)
)
select area, quantity, market, interval_start, month, year(trade_date) as year, clock_hour + 1 as hour_ending, value_mw
from observed
join calendar using (interval_start)
where area = (select area from focus_area) and value_mw is not null
