-- calibrated_failures over all areas and both directions. With no test to compare there is no row.
-- keys: scope
with summed as (
  select sum(columns(* exclude (area, direction)))::bigint from calibrated_failures
)
select
  'all areas' as scope,
  *,
  percent_of(failures_before, tests) as before_percent,
  percent_of(failures_after, tests) as after_percent
from summed
where tests > 0
