reads:
  used_requirements: same
  tested_net_loads: same
  forecasts: where source = 'RTD' and in_period(interval_start)
columns:
  coverage_percent: The share of five-minute net load errors that lay within the requirement that the test used.
  average_up_mw: The mean upward requirement that the test used.
  average_down_mw: The mean downward requirement that the test used.
  interval_score_mw: The mean width of the requirement that the test used plus 40 times the mean miss. Lower is better.
  after_diversity_percent: Coverage with the whole diversity benefit taken off, if every interval gives that benefit.
counts:
  observations: Five-minute intervals with the test's requirement, a tested forecast and an RTD forecast.
