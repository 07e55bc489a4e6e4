-- Over a day of a test, every row that says it failed has no shortfall, and every row that says it passed has one.
-- severity: question
-- remedy: columns: { failed: { from: failed, translate: { true: pass, false: fail } } }  # if true means a pass
select 'rse_tests' as table_name, concat_ws(' ', area, run, test, direction) as series, interval_start,
  'failed' as column_name, failed::varchar as value,
  'The passes of this day have shortfalls and its failures have none, so the column may say which tests passed.' as why
from rse_tests
semi join (
  select area, run, test, direction, interval_start::date as day from rse_tests
  where failed = (shortfall_mw <= 0)
  group by all having bool_or(failed) and not bool_and(failed)) as mixed
  on mixed.day = interval_start::date and (mixed.area, mixed.run, mixed.test, mixed.direction)
    = (rse_tests.area, rse_tests.run, rse_tests.test, rse_tests.direction)
qualify failed and bool_and(failed = (shortfall_mw <= 0)) over (partition by series, interval_start::date)
