-- The margins of the final tests that report a requirement and a capability, by trade date, without invalid tests.
-- needs: rse_tests(requirement_mw, available_mw)
with valid as (
  from rse_tests anti join invalid_tests using (area, interval_start, test, direction) where invalid is not true
)
from margins_by_day(valid)
