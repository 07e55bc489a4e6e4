-- A failure has a negative shortfall, so the column's sign is probably the other way round. A flexibility failure may
-- have one if capacity failed in that hour and direction, since the market then fails both.
-- severity: error
select 'rse_tests' as table_name, series, interval_start, column_name, value,
  'A failure cannot have a negative shortfall. If the file writes shortfalls as negative numbers, turn the sign round '
    || 'in a mapping: columns: { shortfall_mw: { from: COLUMN, scale: -1 } }' as why
from store.roomy_failures as failure
where column_name = 'shortfall_mw' and (test = 'capacity' or not capacity_failed or (capacity_failed is null and (
  select coalesce(sum(positive_failures) filter (signs.area = failure.area), 0) = 0
    and sum(positive_failures) <= sum(negative_failures)
  from store.shortfall_signs as signs where signs.test = failure.test and signs.direction = failure.direction)))
