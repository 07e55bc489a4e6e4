-- conformance_limit_raises over all areas.
-- keys: scope
select
  'all areas' as scope,
  count(raise_mw) as limits,
  how_many(raise_mw > 0) as raised_limits,
  avg(raise_mw) filter (raise_mw > 0) as average_raise_mw,
  exact(median(raise_mw::double) filter (raise_mw > 0)) as median_raise_mw
from limit_raises
