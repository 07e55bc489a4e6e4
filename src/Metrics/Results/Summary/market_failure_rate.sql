-- How often areas failed any final (T-40) test in the period, over every area and interval with a result. With results
-- for less than half of the intervals, the data may be a list of failures alone, and reports give no rate.
-- Failures are rare below 1%, the market monitor's yardstick.
-- keys: scope
select
  'all areas' as scope,
  count(*) as area_count,
  how_many(failure_intervals > 0) as failing_areas,
  sum(tested_intervals)::bigint as tested_intervals,
  sum(failure_intervals)::bigint as failure_intervals,
  percent_of(sum(failure_intervals), sum(tested_intervals)) as failure_percent,
  2 * sum(tested_intervals) >= (select expected_intervals from test_gaps where area = 'all') as has_rate,
  100 * sum(failure_intervals) < sum(tested_intervals) as is_rare,
  (
    select case
      when first_day = last_day then 'day'
      when day(first_day) > 1 then 'period'
      when last_day = last_day(first_day) then 'month'
      when month(first_day) % 3 = 1 and last_day = last_day(first_day + interval 2 month) then 'quarter'
      else 'period'
    end
    from report_period
  ) as period_word
from area_failure_spans
where span = 'period'
having count(*) > 0
