-- As monthly_distributions, over the 15 months up to the period's last day, or the period if that is longer.
-- keys: area, quantity, market, month
from monthly_boxes(trend_values)
