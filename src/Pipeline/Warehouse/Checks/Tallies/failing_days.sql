-- The tests that failed on a day on which they never passed, or on which every interval may have had some failure.
-- table: rse_tests
with days as (
  select area, run, test, direction, day, count(outcome) as judged, count(*) filter (outcome) as failures
  from (select *, has_failed(failed, shortfall_mw, requirement_mw, available_mw) as outcome from changed)
  group by area, run, test, direction, day
)
select area, run, test, direction, day from days
window whole as (partition by area, run, day)
qualify failures > 0 and (failures = judged or sum(failures) over whole >= max(judged) over whole)
