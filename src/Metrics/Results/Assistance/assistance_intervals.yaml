columns:
  shortfall_mw: The shortfall of the failed test.
  transfer_mw: The RTD net transfer into the area.
  base_transfer_mw: The net base transfer into the area.
  limit_mw: The import limit that the opt-in lifted.
  added_mw: The transfer above that limit.
  dynamic_mw: The transfer above the base transfer.
  credit_mw: The credit against the assistance quantity.
  quantity_mw: The quantity that is charged.
  bid_cap: The real-time bid cap, at which the quantity is charged. [$/MWh]
  cost: The estimated charge for assistance, which is quantity x bid cap / 12 in each five minutes.
