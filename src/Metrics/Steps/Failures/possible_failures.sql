-- Each final (T-40) test that was failed, invalid ones included. Either value of invalid_failures can then use it.
-- needs: judged_tests or stand_in_outcomes
select area, interval_start, test, direction, shortfall_mw, had_room, invalid
from judged_tests where is_final(run) and reported_failed
union all
select area, interval_start, test, direction, shortfall_mw, false, invalid
from stand_in_outcomes where is_final(run) and failed
