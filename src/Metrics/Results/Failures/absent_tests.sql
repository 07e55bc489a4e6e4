-- The final tests for which the report's areas have no result at all.
-- keys: test, direction
select test, direction
from (from unnest(['capacity', 'flexibility']) as tests (test), unnest(['up', 'down']) as directions (direction))
anti join (from expected_tests where is_reported(expected_tests.area)) as expected using (test, direction)
