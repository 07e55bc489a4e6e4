-- Each final (T-40) test that failed.
select area, interval_start, test, direction, shortfall_mw, had_room
from test_outcomes where is_final(run) and failed
