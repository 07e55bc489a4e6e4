-- The period's failure rate beside that of the same dates a year before. The change is in percentage points.
-- keys: area, test, direction
-- needs: test_outcomes
with dated as (
  select
    daily_outcomes.*,
    trade_date >= first_day as is_now,
    trade_date >= first_day - interval 1 year and trade_date < last_day + 1 - interval 1 year as is_before
  from daily_outcomes, report_period
),
counted as (
  select
    area,
    test,
    direction,
    sum(intervals) filter (is_now)::bigint as intervals,
    sum(failures) filter (is_now)::bigint as failures,
    sum(recomputed_intervals) filter (is_now)::bigint as recomputed_intervals,
    sum(intervals) filter (is_before)::bigint as year_before_intervals,
    sum(failures) filter (is_before)::bigint as year_before_failures
  from dated
  group by all
)
select
  *,
  percent_of(failures, intervals) as failure_percent,
  percent_of(year_before_failures, year_before_intervals) as year_before_percent,
  failure_percent - year_before_percent as change_points
from counted
where intervals is not null
