-- The period's recomputed final (T-40) tests that have an outcome.
-- needs: rse_inputs(load_mw|load_change_mw)
-- stored: no
select area, interval_start, test, direction, requirement_mw - available_mw - tolerance_mw as excess_mw
from recomputed_tests
where run = 'T-40' and in_period(interval_start) and failed is not null
