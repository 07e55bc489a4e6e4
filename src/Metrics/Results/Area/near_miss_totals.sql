-- near_misses over both tests and directions, with the hour that had most (the earliest of equals).
-- keys: area
with hours as (
  select area, hour_ending, sum(passes) as passes, sum(near_miss_count) as misses, min(least_margin_mw) as least_mw
  from near_misses
  group by all
)
select
  area,
  sum(hours.passes)::bigint as passes,
  sum(misses)::bigint as near_miss_count,
  min(least_mw) as least_margin_mw,
  case when sum(misses) > 0 then first(hour_ending order by misses desc, hour_ending) end as peak_hour_ending,
  max(misses)::bigint as peak_hour_count
from hours
group by area
