-- The period's failures in the final (T-40) run, over all areas that have a result of that test.
-- keys: test, direction
select test, direction, count(*) as area_count, sum(failures)::bigint as failures
from failure_changes
group by all
