-- limiter_summary over all areas and markets. There is no row if no interval was infeasible.
-- keys: scope
select
  'all areas' as scope,
  sum(columns('^(infeasible_intervals|both_trigger|original_only|enhanced_only|neither|undecided)$'))::bigint as '\0',
  sum(original_only + enhanced_only)::bigint as disagreements
from limiter_summary
having count(*) > 0
