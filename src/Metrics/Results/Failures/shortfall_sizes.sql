-- The shortfalls of the period's final (T-40) failures over all areas, among those whose shortfall is known.
-- keys: test, direction
select
  test,
  direction,
  count(*) as sized_failures,
  avg(shortfall_mw) as average_shortfall_mw,
  exact(median(shortfall_mw::double)) as median_mw,
  max(shortfall_mw) as max_mw
from final_failures
where in_period(interval_start) and shortfall_mw is not null
group by all
