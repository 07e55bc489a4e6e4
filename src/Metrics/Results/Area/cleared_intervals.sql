-- How many of the period's failed intervals so much more capability would have cleared, if it counted in both tests.
-- An interval needs its larger shortfall made good. Only intervals whose shortfall is known count.
-- keys: area, direction, extra_mw
with sized as (
  select area, direction, interval_start, ceil(max(shortfall_mw)) as extra_mw
  from final_failures
  where in_period(interval_start)
  group by all
  having count(shortfall_mw) = how_many(had_room is not true) and count(shortfall_mw) > 0
)
select
  area, direction, extra_mw,
  sum(count(*)) over (partition by area, direction order by extra_mw)::bigint as cleared,
  sum(count(*)) over (partition by area, direction)::bigint as intervals,
  percent_of(cleared, intervals) as cleared_percent
from sized
group by area, direction, extra_mw
