-- Failures of either test in the first interval of each hour, where both the T-55 and the T-40 run have an outcome.
-- A run that passed counts only if it has an outcome for each test that the other run failed.
-- keys: area, direction
-- needs: rse_tests[T-55](failed|shortfall_mw|requirement_mw) or rse_inputs[T-55](load_mw|load_change_mw)
with tests as (
  select
    area,
    direction,
    interval_start,
    bool_or(failed) filter (run = 'T-55') as failed_t55,
    bool_or(failed) filter (is_final(run)) as failed_t40
  from test_outcomes
  where in_period(interval_start) and minute(interval_start) = 0
  group by area, direction, interval_start, test
),
hours as (
  select area, direction, bool_or(failed_t55) as at_t55, bool_or(failed_t40) as at_t40
  from tests
  group by area, direction, interval_start
  having at_t55 and at_t40 or how_many(failed_t55 and failed_t40 is null or failed_t40 and failed_t55 is null) = 0
)
select
  area,
  direction,
  how_many(at_t55 and at_t40) as failed_both,
  how_many(at_t55 and not at_t40) as failed_t55_only,
  how_many(at_t40 and not at_t55) as failed_t40_only
from hours
where at_t55 is not null and at_t40 is not null
group by all
