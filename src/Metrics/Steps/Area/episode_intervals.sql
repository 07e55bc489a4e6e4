-- The failed intervals of the period and of the one before, each with the start of its episode: an unbroken run of
-- intervals that fail either final test in one direction. An interval's shortfall is the larger of its tests', and is
-- unknown if either is. worst_test is the test with that shortfall, and flexibility where that cannot be told.
with failures as (
  select
    span,
    area,
    direction,
    interval_start,
    clock_hour,
    bool_or(test = 'capacity') as capacity_failed,
    bool_or(test = 'flexibility') as flexibility_failed,
    case when count(shortfall_mw) = count(*) then max(shortfall_mw) end as shortfall_mw,
    first(test order by shortfall_mw desc nulls last, test desc) as worst_test
  from final_failures
  join calendar using (interval_start)
  join compared_spans on trade_date between first_day and last_day
  group by span, area, direction, interval_start, clock_hour
),
numbered as (
  select *, unbroken_run(interval_start, row_number() over (partition by span, area, direction order by interval_start))
    as run_id
  from failures
)
select * exclude (run_id), min(interval_start) over (partition by span, area, direction, run_id) as episode_start
from numbered
