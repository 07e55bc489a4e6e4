-- Each area's failed final tests in the period, and how many of them failure_causes explains.
-- keys: area
with failed as (select area, sum(failures)::bigint as failures from failure_changes group by area),
causes as (select area, count(*) as explained from failure_causes where main group by area)
select
  area,
  failures,
  coalesce(causes.explained, 0) as explained,
  failures - coalesce(causes.explained, 0) as unexplained
from failed
left join causes using (area)
