-- For each area that failed in the period: the parts of the day with most of its failed intervals, and how many
-- intervals the run at T-55 warned of, where that is known. The two directions are counted apart.
-- keys: area
with by_part as (
  select
    area, part_of_day(clock_hour) as day_part,
    count(*) as intervals, count(was_warned) as known, how_many(was_warned) as warned,
    count(*) = max(count(*)) over (partition by area) as is_most
  from episode_intervals
  join episode_warnings using (area, interval_start, direction)
  where span = 'period'
  group by area, part_of_day(clock_hour)
)
select
  area,
  sum(by_part.intervals)::bigint as intervals,
  sum(known)::bigint as advisory_intervals,
  sum(warned)::bigint as warned_intervals,
  string_agg(day_part, ', ' order by day_part) filter (is_most) as day_parts
from by_part
group by area
