-- The share of tight tests in the period and on the same dates a year before, as in margins_by_month, and the days
-- that had one. A change is partial if either year has a margin for under 99% of its intervals.
-- keys: area, test, direction
with years as (
  select
    area, test, direction, is_now,
    sum(tests)::bigint as tests,
    percent_of(sum(tight_tests), sum(tests)) as tight_percent,
    how_many(tight_tests > 0) as tight_days,
    covers_too_little(sum(tests), from_day, through_day) as is_partial
  from daily_margins
  join compared_years on trade_date between from_day and through_day
  group by area, test, direction, is_now, from_day, through_day
)
select
  area,
  test,
  direction,
  now.tests,
  now.tight_percent,
  now.tight_days,
  earlier.tight_percent as year_before_tight_percent,
  earlier.tight_days as year_before_tight_days,
  now.tight_percent - earlier.tight_percent as change_points,
  now.is_partial or earlier.is_partial is true as is_partial
from (from years where is_now) as now
left join (from years where not is_now) as earlier using (area, test, direction)
