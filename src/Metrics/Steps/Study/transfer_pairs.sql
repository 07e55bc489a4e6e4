-- trend_pairs within the period.
from trend_pairs where in_period(interval_start)
