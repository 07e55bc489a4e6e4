-- Each trade date since an area's entry on which one of its final tests lacks a result in some intervals, over the
-- history that trends cover.
with days as (
  select trade_date, 4 * count(*) as day_intervals from calendar_hours where in_history(hour_start) group by all
)
select area, trade_date, test, direction, day_intervals, day_intervals - coalesce(intervals, 0) as missing_intervals
from expected_tests
join area_directory using (area)
cross join days
left join daily_outcomes using (area, trade_date, test, direction)
where missing_intervals > 0 and (intervals is not null or joined is null or trade_date >= joined)
