-- Recomputed outcomes of the tests that have no reported one.
with incomplete as (
  select area, interval_start, run
  from rse_inputs
  anti join (
    select area, interval_start, run from reported_outcomes group by all having count(*) = 4
  ) as complete using (area, interval_start, run)
  where in_reach(interval_start)
)
select area, interval_start, run, test, direction, failed, shortfall_mw
from recomputed_tests
semi join incomplete using (area, interval_start, run)
anti join (
  from reported_outcomes semi join incomplete using (area, interval_start, run)
) as reported using (area, interval_start, run, test, direction)
where failed is not null
