-- Each final (T-40) test that failed.
select area, interval_start, test, direction, shortfall_mw, had_room
from possible_failures, method_settings as choices
where failure_counts(choices, invalid)
