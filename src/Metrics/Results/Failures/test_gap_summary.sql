-- test_gaps over all areas that have a final result at any time up to the period's end.
-- keys: scope
select
  'all areas' as scope,
  coalesce(sum(expected_intervals), 0)::bigint as expected_intervals,
  coalesce(sum(untested_intervals), 0)::bigint as untested_intervals,
  coalesce(sum(untested_upward_intervals), 0)::bigint as untested_upward_intervals,
  percent_of(sum(test_gaps.untested_intervals), sum(test_gaps.expected_intervals)) as untested_percent,
  how_many(test_gaps.untested_intervals > 0) as area_count
from test_gaps
