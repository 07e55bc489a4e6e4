-- The period's recomputed final (T-40) tests that have an outcome.
-- stored: no
select area, interval_start, test, direction, requirement_mw - available_mw - tolerance_mw as excess_mw
from recomputed_tests
where is_final(run) and in_period(interval_start) and failed is not null
