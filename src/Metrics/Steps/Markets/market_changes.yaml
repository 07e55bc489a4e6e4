reads:
  market_steps: where this.quantity in ('demand', 'transfer')
  forecasts:
    - where this.quantity in ('solar', 'wind') and source = split_part(this.step, '-', 2)
    - >
      by area where this.quantity in ('solar', 'wind') and source = split_part(this.step, '-', 1)
      and interval_start = quarter_hour(this.interval_start)
columns:
  change_mw: The later market's value minus the earlier one's.
  mean_mw: The mean of the later market's value minus the earlier one's.
