columns:
  added_mwh: The energy imported above the lifted limit, as far as it is known.
  cost: The cost, or the bound that cost_is names, or the lower end of its range. [$]
  cost_per_added_mwh: The cost of each added MWh, if the cost is exact. [$/MWh]
  count_is: The words before the count of failed intervals.
  added_is: The words before added_mwh.
  cost_is: The words before the cost.
  cost_to: The upper end of a range of cost. [$]
