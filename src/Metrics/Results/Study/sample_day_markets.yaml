reads:
  market_demand:
    - same
    # Demand is unknown if it lacks an adder that another interval has.
    - by area, market where this.demand_mw is null and trade_date in (select trade_date from sample_days)
  rse_inputs: where is_final(run) and this.market = 'RSE'
columns:
  demand_mw: The load forecast plus conformance, pump load and loss adjustment.
