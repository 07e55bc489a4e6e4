-- failure_bridge for each area and for all, over both tests and directions.
-- keys: area
select coalesce(area, 'all') as area, sum(columns('^(reported|excluded|counted)$'))::bigint
from failure_bridge
group by rollup (failure_bridge.area)
