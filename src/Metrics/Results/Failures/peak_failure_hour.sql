-- The hour of the day with the most failures (the earliest if tied), over all areas and with the two tests counted
-- apart.
-- keys: direction
select direction, hour_ending, sum(failures)::bigint as failures,
  sum(sum(failures)) over (partition by direction)::bigint as all_day_failures,
  count(*) over (partition by direction, sum(failures)) - 1 as tied_hours
from market_failures_by_hour
group by direction, hour_ending
qualify row_number() over (partition by direction order by sum(failures) desc, hour_ending) = 1
