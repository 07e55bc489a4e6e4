-- As hourly_distributions, over the 15 months up to the period's last day, or the period if that is longer.
-- keys: area, quantity, market, span, hour_ending
-- needs: markets(conformance_mw) or forecasts[RTD](load_mw)
from hourly_boxes(trend_values)
