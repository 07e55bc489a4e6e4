-- Each area's near_misses over both tests and directions, beside the hour of the day that had most. Hours that tie have
-- a row each.
-- keys: area, hour_ending
select
  area,
  hour_ending,
  sum(near_misses.near_miss_count)::bigint as peak_hour_count,
  sum(sum(near_misses.passes)) over by_area::bigint as passes,
  sum(sum(near_misses.near_miss_count)) over by_area::bigint as near_miss_count,
  min(min(near_misses.least_margin_mw)) over by_area as least_margin_mw
from near_misses
group by area, hour_ending
window by_area as (partition by area)
qualify peak_hour_count = max(peak_hour_count) over by_area
