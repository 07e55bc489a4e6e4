-- advisory_runs over all areas and both directions. There is no row if no first interval has a result from both runs.
-- keys: scope
select
  'all areas' as scope,
  sum(failed_both + failed_t55_only + failed_t40_only)::bigint as failures,
  sum(failed_both)::bigint as failed_both,
  sum(failed_t55_only)::bigint as failed_t55_only,
  sum(failed_t40_only)::bigint as failed_t40_only,
  sum(failed_t55_only + failed_t40_only)::bigint as disagreements
from advisory_runs
having count(*) > 0
