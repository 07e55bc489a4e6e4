-- trend_values within the period.
from trend_values where in_period(interval_start)
