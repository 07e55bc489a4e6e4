-- Recomputed final tests with FMM conformance or pump load added to the load, or demand response taken off it. The
-- capacity requirement moves by that quantity, and the flexibility requirement by its change since 7.5 minutes before
-- the hour. Only intervals in which both the test and the quantity are known count.
-- keys: area, scenario, test, direction
select
  area,
  scenario,
  test,
  direction,
  count(*) as intervals,
  how_many(failed_before) as failures_before,
  how_many(failed_after) as failures_after,
  how_many(failed_after and not failed_before) as added,
  how_many(failed_before and not failed_after) as removed,
  how_many(failed_after and not failed_before and not was_limited) as newly_limited
from what_if_tests
where failed_after is not null
group by all
