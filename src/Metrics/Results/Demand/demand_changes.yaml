reads:
  market_steps: where demand_mw is not null
columns:
  demand_change_mw: The mean of the later market's demand minus the earlier one's.
  stdev_mw: The sample standard deviation of the change in demand.
  load_change_mw: The part of the mean change that is load forecast.
  conformance_change_mw: The part of the mean change that is conformance.
  pump_load_change_mw: The part of the mean change that is pump load.
  loss_change_mw: The part of the mean change that is loss adjustment.
  median_mw: The median change in demand.
counts:
  without_conformance: Comparisons in which a market lacked conformance.
  without_pump_load: Comparisons in which a market lacked pump load.
  without_loss_adjustment: Comparisons in which a market lacked the loss adjustment.
