-- From the load that the test used to the demand that the FMM cleared, in each area's interval with the most
-- demand beyond the test's (the earliest if tied). The test's load is that of rse_inputs, else the RSE forecast.
-- An adder that the area never reports is empty and left out. Only the period_intervals that have every other count.
-- keys: area
-- needs: rse_inputs(load_mw) or forecasts[RSE](load_mw)
-- needs: forecasts[FMM](load_mw)
with test_load as (
  select area, interval_start, coalesce(given.load_mw, forecast.load_mw) as test_load_mw
  from (from rse_inputs where is_final(run) and in_period(interval_start)) as given
  full join (from market_demand where market = 'RSE') as forecast using (area, interval_start)
),
bridged as (
  select
    area,
    interval_start,
    test_load_mw,
    load_mw - test_load_mw as forecast_change_mw,
    conformance_mw,
    pump_load_mw,
    loss_adjustment_mw,
    demand_of(load_mw, conformance_mw, pump_load_mw, loss_adjustment_mw) as market_demand_mw,
    market_demand_mw - test_load_mw as additional_mw
  from test_load
  join market_demand using (area, interval_start)
  where market = 'FMM' and load_mw - test_load_mw is not null
),
reported as (
  select area, count(conformance_mw) > 0 as has_conformance, count(pump_load_mw) > 0 as has_pump_load,
    count(loss_adjustment_mw) > 0 as has_losses
  from bridged
  group by area
),
comparable as (
  select bridged.*
  from bridged
  join reported using (area)
  where (conformance_mw is not null) = has_conformance and (pump_load_mw is not null) = has_pump_load
    and (loss_adjustment_mw is not null) = has_losses
)
select
  unnest(arg_max(comparable, (additional_mw, -epoch_us(interval_start)))),
  avg(additional_mw) as period_average_additional_mw,
  count(*) as period_intervals,
  median(additional_mw::double) as period_median_additional_mw,
  avg(pump_load_mw) as period_average_pump_load_mw
from comparable
join (select area, max(additional_mw) as highest_mw from comparable group by area) using (area)
group by comparable.area
