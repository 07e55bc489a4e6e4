-- Sorts the test and the markets in the order in which they run.
create or replace temp macro market_order(market) as list_position(['RSE', 'HASP', 'FMM', 'RTD'], market);

-- Of the steps between markets that the data has, reports lead with the longest.
create or replace temp macro step_preference(step) as list_position(['HASP-RTD', 'FMM-RTD', 'HASP-FMM'], step);

-- What a market has to meet. An adder that is not known is left out, so each use says when that is allowed.
create or replace temp macro demand_of(load_mw, conformance_mw, pump_load_mw, loss_adjustment_mw) as
  load_mw + coalesce(conformance_mw, 0) + coalesce(pump_load_mw, 0) + coalesce(loss_adjustment_mw, 0);

-- Whether a row of markets holds more than a published limit, which most intervals do not have.
create or replace temp macro is_market_outcome(given) as
  coalesce(given.import_limit_mw, given.export_limit_mw) is null
  or coalesce(
    given.conformance_mw, given.pump_load_mw, given.loss_adjustment_mw, given.transfer_mw, given.base_transfer_mw,
    given.import_capacity_mw, given.infeasibility_mw, given.assistance_credit_mw, given.bid_cap, given.price
  ) is not null;
