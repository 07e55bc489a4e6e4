-- The period's failed final tests, how many of them failure_causes explains, and how many of the others lack only a
-- pass to compare with.
-- keys: area
with failed as (select area, sum(failures) as tests from failure_changes group by area),
causes as (select area, count(*) as with_cause from failure_causes where main group by area),
known as (
  select area, count(*) as with_terms
  from margin_terms where failed and position = 1 and in_period(interval_start)
  group by area
)
select
  coalesce(area, 'all') as area,
  sum(tests)::bigint as failures,
  sum(coalesce(with_cause, 0))::bigint as explained,
  failures - explained as unexplained,
  sum(coalesce(with_terms, 0))::bigint - explained as without_usual
from failed
left join causes using (area)
left join known using (area)
group by rollup (area)
