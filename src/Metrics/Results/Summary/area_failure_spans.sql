-- How often each area failed any final (T-40) test: in the period, in the one before it, on the same dates a year
-- before, in the twelve months before it, and in each month of the trend. An interval counts once, whichever tests it
-- failed. An area is complete in a span if every test that it takes has results for 99% of it.
-- keys: area, span
with spans (span, first_day, last_day) as (
  from compared_spans
  union all select 'year before', year_before_first_day, year_before_last_day from report_period
  union all select 'twelve months', (first_day - interval 1 year)::date, first_day - 1 from report_period
  union all select distinct month, (month || '-01')::date, last_day((month || '-01')::date) from trend_months
),
tested as (
  select area, span, first_day, last_day, sum(intervals)::bigint as tested_intervals
  from (select area, trade_date, max(intervals) as intervals from daily_outcomes group by all)
  join spans on trade_date between first_day and last_day
  where in_history(day_start(first_day))
  group by all
),
by_test as (
  select area, span, test, direction, sum(intervals) as given
  from daily_outcomes join spans on trade_date between first_day and last_day
  group by all
),
thinnest as (
  select area, span, min(coalesce(given, 0)) as fewest
  from tested join expected_tests using (area) left join by_test using (area, span, test, direction)
  group by all
),
failed as (
  select area, span, count(distinct interval_start) as failed_count
  from failed_intervals
  join spans on interval_start >= day_start(first_day) and interval_start < day_start(last_day + 1)
  where in_history(interval_start)
  group by all
)
select
  tested.*,
  coalesce(failed_count, 0) as failure_intervals,
  percent_of(failure_intervals, tested_intervals) as failure_percent,
  not covers_too_little(fewest, first_day, last_day) as is_complete
from tested
join thinnest using (area, span)
left join failed using (area, span)
