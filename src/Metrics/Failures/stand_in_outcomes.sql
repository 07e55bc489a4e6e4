-- Recomputed outcomes of the tests that have no reported one.
with reported as (
  select area, interval_start, run, test, direction
  from reported_outcomes as outcome
  anti join fully_reported_days as whole
    on whole.area = outcome.area and whole.run = outcome.run and utc_day = interval_start::date
)
select area, interval_start, run, test, direction, failed, shortfall_mw
from recomputed_tests
anti join reported using (area, interval_start, run, test, direction)
where not is_fully_reported and failed is not null
