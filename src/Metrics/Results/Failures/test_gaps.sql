-- The period's intervals that lack a final (T-40) result which the area has elsewhere. Failures are rare, so a small
-- gap can hide them all, and a count over it is only a lower bound. Intervals before an area's entry are not expected.
-- keys: area
with untested as (
  select area, sum(untested_intervals) as any_test, sum(untested_upward_intervals) as upward
  from untested_days, report_period where trade_date >= first_day group by area
),
tested as (
  select area, min(trade_date) as first_tested from daily_outcomes group by area
)
select
  area,
  greatest(0, date_diff('minute', day_start(greatest(first_day, smaller(joined, first_tested))), end_at) // 15)
    as expected_intervals,
  coalesce(any_test, 0)::bigint as untested_intervals,
  coalesce(upward, 0)::bigint as untested_upward_intervals,
  percent_of(coalesce(any_test, 0), expected_intervals) as untested_percent
from tested
join area_directory using (area)
left join untested using (area)
cross join report_period
