-- Every invalid failure of a final (T-40) test in the period: those in a range of the exclusions, and those that the
-- data marks.
-- keys: area, interval_start, test, direction
select area, interval_start, test, direction, shortfall_mw, reason from invalid_tests where in_period(interval_start)
