-- The tested intervals of each emergency alert. One whose only upward failure is excluded as invalid is left out: the
-- area did not pass then. Reports of release 1.x count it as a pass.
-- keys: area, alert_start, interval_start
with excluded as (
  select area, interval_start
  from invalid_tests, report_period, method_settings
  where direction = 'up' and invalid_failures = 'pass' and not is_release_1
)
select area, alert_start, interval_start, failed
from alert_intervals
anti join excluded
  on excluded.area = alert_intervals.area and excluded.interval_start = alert_intervals.interval_start and not failed
