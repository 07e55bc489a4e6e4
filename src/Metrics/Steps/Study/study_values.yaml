reads:
  market_demand: where this.quantity in ('transfer', 'conformance')
  market_steps: where step = this.market
  rse_inputs: where is_final(run) and this.quantity = 'import capability'
columns:
  market: The market run, or the two between which demand changed. RSE is the test itself.
