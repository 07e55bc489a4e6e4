-- The period's failure rates beside those of the same dates a year before.
-- keys: area, test, direction
with counted as (
  select
    area,
    test,
    direction,
    sum(intervals) filter (is_now)::bigint as intervals,
    sum(failures) filter (is_now)::bigint as failures,
    sum(recomputed_intervals) filter (is_now)::bigint as recomputed_intervals,
    sum(intervals) filter (not is_now)::bigint as year_before_intervals,
    sum(failures) filter (not is_now)::bigint as year_before_failures
  from daily_outcomes
  join compared_years on trade_date between from_day and through_day
  group by all
),
gaps as (
  select area, test, direction, sum(missing_intervals)::bigint as missing
  from short_test_days, report_period where trade_date >= first_day group by all
)
select
  counted.*,
  percent_of(failures, intervals) as failure_percent,
  percent_of(year_before_failures, year_before_intervals) as year_before_percent,
  failure_percent - year_before_percent as change_points,
  covers_too_little(intervals, first_day, last_day) as is_partial,
  covers_too_little(year_before_intervals, year_before_first_day, year_before_last_day) as year_before_is_partial,
  coalesce(abs(change_points) >= 0.01 and not is_partial and not year_before_is_partial, false) as is_notable,
  coalesce(missing, 0) as missing_results
from counted
left join gaps using (area, test, direction)
cross join report_period
where intervals is not null
