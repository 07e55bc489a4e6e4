-- How many episodes each change of a failure rate from a year before depends on. An episode is here an unbroken run of
-- failures of one test. deciding_episodes is the fewest, longest first, that the year with the higher rate would have
-- had to pass to undo the change. A change of under 0.005 points does not count.
-- keys: area, test, direction
with numbered as (
  select
    area, test, direction, is_now,
    unbroken_run(
      interval_start, row_number() over (partition by area, test, direction, is_now order by interval_start)) as run_id
  from final_failures
  join calendar using (interval_start)
  join compared_years on trade_date between from_day and through_day
),
runs as (
  select
    area, test, direction, is_now,
    -- The failures that are left with this episode and all shorter ones.
    sum(count(*)) over (partition by area, test, direction, is_now order by count(*), run_id) as left_over
  from numbered
  group by area, test, direction, is_now, run_id
)
select
  area,
  test,
  direction,
  how_many(if(is_now,
    left_over * year_before_intervals > year_before_failures * intervals,
    left_over * intervals > failures * year_before_intervals)) as deciding_episodes,
  is_a_handful(deciding_episodes) as is_handful
from failure_changes
join runs using (area, test, direction)
where is_a_change(change_points)
group by area, test, direction
