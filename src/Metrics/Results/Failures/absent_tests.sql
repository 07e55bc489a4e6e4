-- The final tests of which a report's areas have no result at all, so that no count can include their failures.
-- keys: test, direction
select test, direction
from (from unnest(['capacity', 'flexibility']) as tests (test), unnest(['up', 'down']) as directions (direction))
anti join (from expected_tests where is_reported(expected_tests.area)) as expected using (test, direction)
