-- The hour of the day with most near misses over both tests and directions, or all such hours if they tie.
-- keys: area, hour_ending
select area, hour_ending, sum(near_miss_count)::bigint as peak_hour_count
from near_misses
group by area, hour_ending
qualify peak_hour_count > 0 and peak_hour_count = max(peak_hour_count) over (partition by area)
