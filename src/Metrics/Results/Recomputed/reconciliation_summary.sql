-- reconciliation over all areas, tests and directions. compared counts the reported tests that could be recomputed,
-- and unexplained those of them that differ and are no invalid failure.
-- keys: scope
select
  'all areas' as scope,
  sum(reported_tests)::bigint as reported_tests,
  sum(agreed)::bigint as agreed,
  sum(invalid_failure)::bigint as invalid_failure,
  sum(not_recomputed)::bigint as not_recomputed,
  sum(reported_tests - not_recomputed)::bigint as compared,
  sum(reported_only + recomputed_only + other_shortfall)::bigint as unexplained,
  sum(invalid_failure + reported_only + recomputed_only + other_shortfall)::bigint as differing
from reconciliation
