-- Reported tests whose outcome is known. Unless invalid_failures says otherwise, an invalid failure passed.
-- stored: no
select
  area, interval_start, run, test, direction, reported_failed, invalid,
  reported_failed and failure_counts(choices, invalid) as failed,
  shortfall_mw, had_room
from judged_tests, method_settings as choices
