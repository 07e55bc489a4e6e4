-- area_causes over all areas.
-- keys: term
select
  term,
  sum(failures)::bigint as failures,
  percent_of(sum(failures), sum(sum(failures)) over ()) as failures_percent,
  count(*) as area_count
from area_causes
group by term
