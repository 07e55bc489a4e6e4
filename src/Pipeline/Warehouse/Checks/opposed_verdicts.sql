-- Over a day of a test, every row that says it failed has no shortfall, and every row that says it passed has one.
-- severity: question
-- remedy: columns: { failed: { from: failed, translate: { true: pass, false: fail } } }  # if true means a pass
select 'rse_tests' as table_name, series, day, 'failed' as column_name from store.opposed_verdict_days;

select *,
  'The passes of this day have shortfalls and its failures have none, so the column may say which tests passed.' as why
from suspected where value
