-- Recomputed outcomes of the tests that have no reported one.
-- works without: judged_tests, partly_reported
with reported as (
  from judged_tests semi join partly_reported using (area, run, interval_start)
)
select area, interval_start, run, test, direction, failed, shortfall_mw,
  failed and excluded.area is not null as invalid
from recomputed_tests
left join excluded_tests as excluded using (area, interval_start, test, direction)
anti join reported using (area, interval_start, run, test, direction)
where not is_fully_reported and failed is not null
