-- The period's part of limited_five_minutes.
from limited_five_minutes where in_period(interval_start)
