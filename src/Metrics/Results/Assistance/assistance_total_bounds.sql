-- assistance_bounds over all areas that opted in.
-- keys: scope
with totals as (
  select
    sum(untested_intervals)::bigint as untested_intervals,
    sum(unpriced_five_minutes)::bigint as unpriced_five_minutes,
    exact_sum(cost_low) as cost_low,
    exact_sum(cost_high) as cost_high,
    bool_or(lacks_credit) as lacks_credit,
    bool_or(assumes_cap) as assumes_cap,
    exact_sum(known_added_mwh) as known_added_mwh,
    bool_and(is_added_whole) as is_added_whole,
    min(first_unpriced) as first_unpriced,
    arg_min(first_missing, (first_unpriced, area)) filter (first_unpriced is not null) as first_missing
  from assistance_bounds
)
select
  'all areas' as scope, *,
  cost_claim(cost_low, cost_high, untested_intervals + unpriced_five_minutes > 0, lacks_credit) as claim
from totals
