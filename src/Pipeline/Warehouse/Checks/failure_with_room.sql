-- A failure had room to spare, and the data does not show why: its `available_mw` exceeds its `requirement_mw`, or it
-- is a flexibility failure with a negative shortfall among positive ones, and no capacity result. Its shortfall is
-- taken as unknown.
select 'rse_tests' as table_name, series, interval_start, column_name, value,
  'The test failed with room to spare, and no capacity failure explains it, so its shortfall is unknown.' as why
from store.roomy_failures
where test = 'capacity' or capacity_failed is not true
