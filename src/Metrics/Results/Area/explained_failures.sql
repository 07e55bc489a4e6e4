-- The period's failed final tests, and how many of them failure_causes explains.
-- keys: area
with failed as (select area, sum(failures) as tests from failure_changes group by area),
causes as (select area, count(*) as with_cause from failure_causes where main group by area)
select
  coalesce(area, 'all') as area,
  sum(tests)::bigint as failures,
  sum(coalesce(with_cause, 0))::bigint as explained,
  failures - explained as unexplained
from failed
left join causes using (area)
group by rollup (area)
