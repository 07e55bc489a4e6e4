-- The recomputed amounts of the period's final tests, for the areas that do not report all of theirs.
select area, interval_start, test, direction, requirement_mw, available_mw, failed
from recomputed_tests
semi join areas_without_amounts using (area)
where is_final(run) and in_period(interval_start)
