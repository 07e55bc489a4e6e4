-- what_if_failures over all areas and both tests.
-- keys: scenario, direction
select
  scenario, direction,
  sum(added)::bigint as added,
  sum(removed)::bigint as removed,
  sum(added + removed)::bigint as changed
from what_if_failures
group by all
