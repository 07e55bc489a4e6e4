-- Each area's explained failures by their main cause, with the part of the day that had most of them (the first in the
-- alphabet of equals). Morning runs from 06:00, afternoon from 12:00, evening from 17:00 and night from 22:00.
-- keys: area, term
with by_part as (
  select
    area, term, part_of_day(clock_hour) as day_part, count(*) as failures, exact_sum(effect_mw) as summed_mw,
    count(*) = max(count(*)) over (partition by area, term) as is_most
  from failure_causes
  join calendar using (interval_start)
  where main
  group by area, term, part_of_day(clock_hour)
)
select
  area,
  term,
  sum(failures)::bigint as failures,
  percent_of(sum(failures), sum(sum(failures)) over (partition by area)) as failures_percent,
  sum(summed_mw) / sum(failures) as average_effect_mw,
  first(day_part order by by_part.failures desc, day_part) as day_part,
  max(by_part.failures) as day_part_failures,
  string_agg(by_part.day_part, ', ' order by by_part.day_part) filter (is_most) as day_parts
from by_part
group by area, term
