-- Failure rates of the final (T-40) tests, for the 15 calendar months up to the period's last day.
-- keys: area, month, test, direction
with counted as (
  select
    area,
    month,
    test,
    direction,
    sum(intervals) as intervals,
    sum(failures) as failures,
    min(trade_date) as first_tested,
    ratio(sum(total_shortfall_mw), sum(sized_failures)) as average_shortfall_mw
  from daily_outcomes, report_period
  where trade_date >= trend_first_day
  group by all
),
spans as (
  select
    *,
    (month || '-01')::date as month_start,
    greatest(month_start, smaller(joined, first_tested)) as from_day,
    least(last_day(month_start), report_period.last_day) + 1 as until_day
  from counted
  join area_directory using (area)
  cross join report_period
)
select
  area,
  month,
  test,
  direction,
  intervals::bigint as intervals,
  date_diff('minute', day_start(from_day), day_start(until_day)) // 15 as expected_intervals,
  failures::bigint as failures,
  percent_of(failures, intervals) as "percent",
  average_shortfall_mw
from spans
