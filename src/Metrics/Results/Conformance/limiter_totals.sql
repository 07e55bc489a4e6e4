-- limiter_summary over all areas and markets. There is no row if no interval was infeasible.
-- keys: scope
select
  'all areas' as scope,
  sum(columns('^(infeasible_intervals|both_trigger|original_only|enhanced_only|neither|undecided)$'))::bigint as '\0',
  sum(original_only + enhanced_only)::bigint as disagreements,
  sum(both_trigger + original_only)::bigint as original_total,
  sum(both_trigger + enhanced_only)::bigint as enhanced_total,
  sum(infeasible_intervals - undecided)::bigint as decided,
  count(distinct area) filter (undecided < infeasible_intervals) as area_count
from limiter_summary
having count(*) > 0
