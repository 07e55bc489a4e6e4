-- As trend_distributions, over the period alone.
-- keys: area, quantity, market, month
from monthly_boxes(study_values)
