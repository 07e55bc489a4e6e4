-- The focus area's net transfer and demand in each market on the sample days. Demand is the load forecast plus
-- whichever of conformance, pump load and loss adjustment the market reports on those days, and is unknown in an
-- interval that lacks one of them. RSE is the load in the final capacity test.
-- keys: area, market, interval_start
-- needs: markets(transfer_mw) or forecasts(load_mw) or rse_inputs(load_mw)
-- works without: market_demand
with tested as (
  select area, 'RSE' as market, interval_start, load_mw as test_load_mw
  from rse_inputs
  where is_final(run) and in_period(interval_start)
)
select
  area,
  market,
  interval_start,
  trade_date,
  transfer_mw,
  case when (conformance_mw is not null or count(conformance_mw) over by_market = 0)
    and (pump_load_mw is not null or count(pump_load_mw) over by_market = 0)
    and (loss_adjustment_mw is not null or count(loss_adjustment_mw) over by_market = 0)
    then demand_of(coalesce(test_load_mw, load_mw), conformance_mw, pump_load_mw, loss_adjustment_mw)
  end as demand_mw
from market_demand
full join tested using (area, market, interval_start)
join calendar using (interval_start)
semi join sample_days using (trade_date)
where area = (select area from focus_area) and market <> 'ADVISORY'
window by_market as (partition by market)
