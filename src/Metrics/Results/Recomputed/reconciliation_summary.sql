-- reconciliation over both tests and directions.
-- keys: area
with summed as (
  select coalesce(area, 'all') as area, sum(columns(* exclude (area, test, direction)))::bigint
  from reconciliation
  group by rollup (area)
)
select
  *,
  reported_tests - not_recomputed as compared,
  reported_only + recomputed_only + other_shortfall as unexplained,
  invalid_failure + unexplained as differing
from summed
