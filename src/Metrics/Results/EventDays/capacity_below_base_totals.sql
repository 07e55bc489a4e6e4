-- capacity_below_base over all areas.
-- keys: scope
select
  'all areas' as scope,
  coalesce(sum(intervals), 0)::bigint as intervals,
  sum(intervals_below)::bigint as intervals_below,
  max(max_below_mw) as max_below_mw,
  whole_sum(undone_passes)::bigint as undone_passes
from capacity_below_base
