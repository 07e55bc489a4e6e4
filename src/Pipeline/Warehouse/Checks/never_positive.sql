-- With no `failed` column, an area's shortfalls in a test are negative and never positive, so no failure is found.
-- They pass for margins if they equal requirement less available, or if some area's shortfalls have both signs.
-- severity: question
-- remedy: columns: { COLUMN: { from: COLUMN, scale: -1 } }  # with the line above, if a negative number is a failure
with totals as (
  select area, test, direction, sum(positive_unjudged) > 0 as has_positive, sum(negative_unjudged) > 0 as has_negative
  from store.shortfall_signs group by all
)
select 'rse_tests' as table_name, series, day, 'shortfall_mw' as column_name
from store.shortfall_signs join totals using (area, test, direction)
where negative_unjudged > 0 and not exists (from totals where has_positive and has_negative);

select *,
  'The column is never positive, so no failure would be found. If a negative number is a failure, give it scale: -1 '
    || 'in a mapping.' as why
from suspected where value < 0
