-- The period's intervals that lack a final (T-40) result which the area has elsewhere. Failures are rare, so a small
-- gap can hide them all, and a count over it is only a lower bound. Intervals before an area's entry are not expected.
-- keys: area
with untested as (
  select area, sum(untested_intervals) as any_test, sum(untested_upward_intervals) as upward
  from untested_days, report_period where trade_date >= first_day group by area
),
expected as (
  select area, greatest(first_day, smaller(joined, min(trade_date))) as from_day, end_at
  from daily_outcomes
  join area_directory using (area)
  cross join report_period
  group by area, joined, first_day, end_at
)
select
  coalesce(area, 'all') as area,
  coalesce(sum(greatest(0, date_diff('minute', day_start(from_day), end_at) // 15)), 0)::bigint as expected_intervals,
  coalesce(sum(any_test), 0)::bigint as untested_intervals,
  coalesce(sum(upward), 0)::bigint as untested_upward_intervals,
  percent_of(untested_intervals, expected_intervals) as untested_percent,
  count(*) as area_count
from expected
left join untested using (area)
group by rollup (area)
